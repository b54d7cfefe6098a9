package dev.busbench.profiles.ring;

import dev.busbench.profile.Profiles;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code spi-ring}. */
public final class RingRules {
    private static final Declarations<Rule> RULES = new Declarations<>();

    public static final Rule SS_FRAMING =
            RULES.add(Rule.of("ss-framing", Side.MASTER, "SCLK runs only while SS is low, in whole bytes")
                    .bitLevel());
    public static final Rule CLOCK_RATE =
            RULES.add(Rule.of("clock-rate", Side.MASTER, "SCLK keeps to the set rate in each byte")
                    .bitLevel());
    public static final Rule BYTE_GAP =
            RULES.add(Rule.of("byte-gap", Side.MASTER, "the slave gets its time between any two bytes")
                    .bitLevel());
    public static final Rule VALID_COMMAND = RULES.add(
            Rule.of("valid-command", Side.MASTER, "each byte is a defined command, on a register that exists"));
    public static final Rule TASK_SEQUENCE = RULES.add(
            Rule.of("task-sequence", Side.MASTER, "a task is DT high, DT low, GM of an input, LD of its output"));
    public static final Rule SCAN_ORDER =
            RULES.add(Rule.of("scan-order", Side.MASTER, "each task is the one that the scan has next"));
    public static final Rule REPLY_MATCHES =
            RULES.add(Rule.of("reply-matches", Side.SLAVES, "a reply is the value that the slave is known to hold"));

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = RULES.all();

    private RingRules() {}

    /** All seven. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("spi-ring"));
    }
}
