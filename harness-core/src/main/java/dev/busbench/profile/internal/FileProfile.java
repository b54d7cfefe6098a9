package dev.busbench.profile.internal;

import dev.busbench.input.Names;
import dev.busbench.profile.BusStandard;
import dev.busbench.profile.Profile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A profile that was read from a file. It has no tests of its own name, and borrows those of another. */
public interface FileProfile extends Profile {
    /** What a test names as its profile to run with any file that declares a protocol of its own. */
    String ANY = "any profile file";

    /** Where it was read from. */
    Path file();

    /** The SHA-256 that the file had then. */
    String digest();

    /** The profile whose tests it runs: the one that it extends, or {@link #ANY}. */
    String borrows();

    /** The profile that the file extends, if it does. */
    default Optional<Profile> extended() {
        return Optional.empty();
    }

    /** The standard bus that a profile is, or that its file extends. */
    static Optional<BusStandard> standardOf(Profile profile) {
        Profile base = profile instanceof FileProfile file ? file.extended().orElse(profile) : profile;
        return base instanceof BusStandard bus ? Optional.of(bus) : Optional.empty();
    }

    /** Whether a test that names this as its profile runs only when a run brings one of that kind. */
    static boolean isKind(String declared) {
        return declared.equals(ANY) || declared.equals(BusStandard.ANY);
    }

    /** Whether a test that names {@code declared} as its profile is one for {@code profile}. */
    static boolean answersTo(Profile profile, String declared) {
        return Names.isSame(profile.name(), declared)
                || (declared.equals(BusStandard.ANY) && standardOf(profile).isPresent())
                || (profile instanceof FileProfile own
                        && (Names.isSame(own.borrows(), declared)
                                || String.valueOf(own.file().getFileName())
                                        .equals(declared.replaceFirst(".*[/\\\\]", ""))));
    }

    /** The one of a run's profiles that such a test is for. */
    static Optional<Profile> among(List<Profile> profiles, String declared) {
        return profiles.stream().filter(profile -> answersTo(profile, declared)).findFirst();
    }
}
