package dev.busbench.cli.internal.factory;

import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.Firmware;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.run.internal.RunOptions;
import dev.busbench.run.internal.Runner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one board is tested on. A run closes its benches, so each board needs a new one.
 *
 * @param benchFile null if no file describes the bench
 */
public record Fixture(
        BenchProvider benches,
        RunOptions options,
        Runner runner,
        @Nullable Path benchFile) {

    /** A fixture that runs the bundled suites. */
    public static Fixture of(BenchProvider benches, RunOptions options, @Nullable Path benchFile) {
        return new Fixture(benches, options, Runner.ofBundledSuites(benches), benchFile);
    }

    /** The SHA-256 of the profile and of any bench file. Those of several profiles are joined by commas. */
    Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>();

        hashes.put("profile", options.profiles().stream().map(this::hash).collect(Collectors.joining(",")));
        if (benchFile != null) {
            hashes.put("bench", hash(benchFile));
        }
        return hashes;
    }

    private String hash(Profile profile) {
        if (profile instanceof FileProfile own && Files.isRegularFile(own.file())) {
            return hash(own.file());
        }
        String version =
                Objects.requireNonNullElse(profile.getClass().getPackage().getImplementationVersion(), "");
        String identity = profile.name() + "\n" + version + "\n"
                + new TreeMap<>(options.settingsOf(profile).asText());
        return Firmware.of(Path.of("profile"), identity.getBytes(StandardCharsets.UTF_8))
                .sha256();
    }

    private static String hash(Path file) {
        try {
            return Firmware.of(file, Files.readAllBytes(file)).sha256();
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }
}
