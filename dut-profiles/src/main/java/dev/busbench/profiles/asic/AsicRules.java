package dev.busbench.profiles.asic;

import dev.busbench.profile.Profiles;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code asic-io-bus}. */
public final class AsicRules {
    private static final Declarations<Rule> RULES = new Declarations<>();

    public static final Rule FRAME_CODING =
            RULES.add(Rule.of("frame-coding", Side.BOTH, "sync, cells and length make one of the five frames")
                    .bitLevel());
    public static final Rule CRC = RULES.add(Rule.of("crc", Side.BOTH, "each frame ends in its own CRC"));
    public static final Rule BIT_RATE = RULES.add(
            Rule.of("bit-rate", Side.BOTH, "each frame keeps to the bit rate").bitLevel());
    public static final Rule PERIPHERAL_ANSWERS = RULES.add(Rule.of(
            "peripheral-answers", Side.SLAVES, "a valid request gets a timely answer from the peripheral called"));
    public static final Rule ANSWER_ONLY_WHEN_ASKED =
            RULES.add(Rule.of("answer-only-when-asked", Side.SLAVES, "peripherals are silent otherwise"));
    public static final Rule SWITCH_OFF =
            RULES.add(Rule.of("switch-off", Side.SLAVES, "no output stays on after a switch-off")
                    .live());
    public static final Rule SWEEP_ORDER =
            RULES.add(Rule.of("sweep-order", Side.MASTER, "every peripheral is checked in its turn"));
    public static final Rule FIVE_RETRIES = RULES.add(Rule.of(
            "five-retries",
            Side.MASTER,
            "a failed check is sent again until it is answered or the retries are used up"));
    public static final Rule FAILURE_SIGNAL = RULES.add(
            Rule.of("failure-signal", Side.MASTER, "the last failed retry brings FAIL in time, and nothing else does"));
    public static final Rule SWEEP_HALTS =
            RULES.add(Rule.of("sweep-halts", Side.MASTER, "after a failure, checks wait for a message from the 8051"));

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = RULES.all();

    private AsicRules() {}

    /** All ten. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("asic-io-bus"));
    }
}
