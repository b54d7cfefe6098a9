package dev.busbench.profile;

import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A defect that can be injected into an emulated device, to prove that the tests catch it.
 *
 * @param side the side whose model has the defect
 * @param trips the rules that must fail; none for a defect that only a measurement shows
 * @param needs parameter values without which the defect has no meaning
 */
public record Fault(String name, Side side, String description, List<Rule> trips, Map<String, String> needs) {

    /** A fault that needs no special parameters. */
    public static Fault of(String name, Side side, String description, Rule... trips) {
        return new Fault(name, side, description, List.of(trips), Map.of());
    }

    /** This fault, with a parameter value that a run takes on when the fault is injected. */
    public Fault needing(String parameter, String value) {
        Map<String, String> all = new TreeMap<>(needs);
        all.put(parameter, value);
        return new Fault(name, side, description, trips, Collections.unmodifiableMap(all));
    }
}
