package dev.busbench.profile.internal;

import dev.busbench.profile.Profile;
import dev.busbench.rule.Rule;
import java.util.List;
import java.util.Optional;

/**
 * A profile that judges a standard bus itself, whatever it carries. It has no device to test, so a run that names no
 * profile leaves it out, and a user's profile of the same name takes its place.
 */
public interface BusStandard extends Profile {
    /** What a test names as its profile to run with any of them. */
    String ANY = "any standard bus";

    /** The rules that only an analog capture can put to the test. No fault trips them, as emulated wires have no voltage. */
    List<Rule> analogRules();

    /** The bus that a profile is, or that its file extends. */
    static Optional<BusStandard> of(Profile profile) {
        Profile base = profile instanceof FileProfile file ? file.extended().orElse(profile) : profile;
        return base instanceof BusStandard bus ? Optional.of(bus) : Optional.empty();
    }
}
