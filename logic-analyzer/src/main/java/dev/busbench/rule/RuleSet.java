package dev.busbench.rule;

import java.util.List;

/** Some or all of a protocol's rules. */
public record RuleSet(Protocol protocol, List<Rule> rules) {

    /** Every rule of a protocol. */
    public static RuleSet of(Protocol protocol) {
        return new RuleSet(protocol, protocol.rules());
    }

    /** Only these rules. */
    public RuleSet only(Rule... chosen) {
        return new RuleSet(protocol, List.of(chosen));
    }
}
