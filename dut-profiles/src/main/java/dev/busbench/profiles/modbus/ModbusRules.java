package dev.busbench.profiles.modbus;

import dev.busbench.profile.Profiles;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code modbus-rtu}. */
public final class ModbusRules {
    private static final Declarations<Rule> RULES = new Declarations<>();

    public static final Rule CHARACTER_FORMAT =
            RULES.add(Rule.of("character-format", Side.BOTH, "each character has its parity and stop bit")
                    .bitLevel());
    public static final Rule CRC = RULES.add(Rule.of("crc", Side.BOTH, "each frame ends with its CRC"));
    public static final Rule CHARACTER_GAP =
            RULES.add(Rule.of("character-gap", Side.BOTH, "no pause within a frame is over 1.5 characters")
                    .bitLevel());
    public static final Rule FRAME_GAP =
            RULES.add(Rule.of("frame-gap", Side.BOTH, "frames are at least 3.5 characters apart")
                    .bitLevel());
    public static final Rule REQUEST_FORMAT = RULES.add(
            Rule.of("request-format", Side.MASTER, "a request's address, length, quantity and value are legal"));
    public static final Rule ONLY_ADDRESSED =
            RULES.add(Rule.of("only-addressed", Side.SLAVES, "only the addressed server answers, and only once"));
    public static final Rule BROADCAST_SILENCE =
            RULES.add(Rule.of("broadcast-silence", Side.SLAVES, "a broadcast gets no reply"));
    public static final Rule IGNORES_DAMAGE =
            RULES.add(Rule.of("ignores-damage", Side.SLAVES, "a damaged request gets no reply"));
    public static final Rule REPLY_MATCHES = RULES.add(Rule.of(
            "reply-matches", Side.SLAVES, "a reply has the function, length and echo that its request calls for"));
    public static final Rule EXCEPTION_REPLY = RULES.add(Rule.of(
            "exception-reply",
            Side.SLAVES,
            "an illegal request gets an exception, and each exception has a fitting code"));
    public static final Rule REPLY_TIME = RULES.add(Rule.of("reply-time", Side.SLAVES, "a server answers in time"));

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = RULES.all();

    private ModbusRules() {}

    /** All of them. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("modbus-rtu"));
    }
}
