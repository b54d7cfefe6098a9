package dev.busbench.profile;

import dev.busbench.rule.Rule;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A profile that judges a standard bus itself, whatever it carries. It has no device to test, so a run that names no
 * profile leaves it out, and a user's profile of the same name takes its place.
 */
@API(status = API.Status.INTERNAL)
public interface BusStandard extends Profile {
    /** What a test names as its profile to run with any of them. */
    String ANY = "any standard bus";

    /** The rules that only an analog capture can put to the test. No fault trips them, as emulated wires have no voltage. */
    List<Rule> analogRules();
}
