package dev.busbench.profile;

import dev.busbench.input.Setting;
import dev.busbench.rule.Rule;
import java.util.List;
import org.apiguardian.api.API;

/** Holds what a profile declares, so that a subclass only builds its lines, monitor and models. */
@API(status = API.Status.EXPERIMENTAL)
public abstract class AbstractProfile implements Profile {
    private final String name;
    private final String summary;
    private final List<Setting<?>> parameters;
    private final List<Rule> rules;
    private final List<Fault> faults;

    /**
     * A profile with these declarations. A subclass needs a public constructor with no parameters, and keeps no state: one
     * instance serves many benches at once.
     *
     * @param name what users type
     * @param summary one line that says what the bus is
     * @param rules every rule that the monitor checks; findings of any other are dropped
     * @param faults at least one that trips each rule
     */
    protected AbstractProfile(
            String name, String summary, List<Setting<?>> parameters, List<Rule> rules, List<Fault> faults) {
        this.name = name;
        this.summary = summary;
        this.parameters = List.copyOf(parameters);
        this.rules = List.copyOf(rules);
        this.faults = List.copyOf(faults);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Setting<?>> parameters() {
        return parameters;
    }

    @Override
    public final List<Rule> rules() {
        return rules;
    }

    @Override
    public final List<Fault> faults() {
        return faults;
    }
}
