package dev.busbench.profiles.internal;

import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;

/** Collects a profile's faults. */
public final class FaultDeclarations extends Declarations<Fault> {
    /** Adds a fault of the master. */
    public Fault master(String name, String description, Rule... trips) {
        return add(Fault.of(name, Side.MASTER, description, trips));
    }

    /** Adds a fault of a slave. */
    public Fault slave(String name, String description, Rule... trips) {
        return add(Fault.of(name, Side.SLAVES, description, trips));
    }
}
