package dev.busbench.profiles.internal;

import dev.busbench.input.Setting;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Rule;
import java.util.List;

/** Holds what a profile declares, so that a subclass only builds its lines, monitor and models. */
public abstract class AbstractProfile implements Profile {
    private final String name;
    private final String summary;
    private final List<Setting<?>> parameters;
    private final List<Rule> rules;
    private final List<Fault> faults;

    protected AbstractProfile(
            String name, String summary, List<Setting<?>> parameters, List<Rule> rules, List<Fault> faults) {
        this.name = name;
        this.summary = summary;
        this.parameters = parameters;
        this.rules = rules;
        this.faults = faults;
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
