package dev.busbench.station.internal.acceptance;

import dev.busbench.bench.BenchProvider;
import dev.busbench.config.internal.Digests;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.run.internal.Runner;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one board is tested on. A run closes its benches, so each board needs a new one.
 *
 * @param name tells it from a station's other fixtures
 * @param hashes the SHA-256 of what is known before the run; those of several files of one kind are joined by commas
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
            hashes.put("bench", Digests.of(benchFile));
        }
        String buses = options.profiles().stream()
                .flatMap(profile -> profile instanceof BoardProfile board ? board.buses().stream() : Stream.empty())
                .flatMap(bus -> bus.profile() instanceof FileProfile own ? Stream.of(own.digest()) : Stream.empty())
                .collect(Collectors.joining(","));
        if (!buses.isEmpty()) {
            hashes.put("buses", buses);
        }
        if (!benches.waivers().isEmpty()) {
            hashes.put("waivers", Digests.ofText(new TreeMap<>(benches.waivers()).toString()));
        }
        hashes.put("parameters", Digests.ofText(new TreeMap<>(options.parameters()).toString()));
        hashes.put("busbench", Program.DIGEST);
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
        if (profile instanceof FileProfile own) {
            return own.digest();
        }
        String version =
                Objects.requireNonNullElse(profile.getClass().getPackage().getImplementationVersion(), "");
        String identity = profile.name() + "\n" + version + "\n"
                + new TreeMap<>(options.settingsOf(profile).asText());
        return Digests.ofText(identity);
    }

    /** busbench's own jar, which has the rules and the bundled suites. */
    private static final class Program {
        static final String DIGEST = digest();

        private static String digest() {
            try {
                return Digests.of(Path.of(Fixture.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
            } catch (URISyntaxException e) {
                throw new IllegalStateException("the class path has no valid URL", e);
            }
        }
    }
}
