package dev.busbench.station.internal.acceptance;

import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.Firmware;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RunOptions;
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
 * @param name tells it from a station's other fixtures
 * @param hashes the SHA-256 of the profile and of any bench file; those of several profiles are joined by commas
 */
public record Fixture(
        String name, BenchProvider benches, RunOptions options, Runner runner, Map<String, String> hashes) {
    /**
     * A fixture named after its bench. Its files are hashed now, as they have just been read, since they may be edited
     * before a board comes.
     *
     * @param benchFile null if no file describes the bench
     */
    public static Fixture of(BenchProvider benches, RunOptions options, Runner runner, @Nullable Path benchFile) {
        Map<String, String> hashes = new LinkedHashMap<>();
        hashes.put(
                "profile",
                options.profiles().stream()
                        .map(profile -> hash(profile, options))
                        .collect(Collectors.joining(",")));
        if (benchFile != null) {
            hashes.put("bench", hash(benchFile));
        }
        return new Fixture(benches.name(), benches, options, runner, hashes);
    }

    /** The same under another name. */
    public Fixture named(String other) {
        return new Fixture(other, benches, options, runner, hashes);
    }

    private static String hash(Profile profile, RunOptions options) {
        if (profile instanceof BoardProfile board && !board.digest().isEmpty()) {
            return board.digest();
        }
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
