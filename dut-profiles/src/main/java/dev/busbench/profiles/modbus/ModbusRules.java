package dev.busbench.profiles.modbus;

import dev.busbench.profile.Profiles;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code modbus-rtu}. */
public final class ModbusRules {
    public static final Rule CHARACTER_FORMAT = Rule.of(
                    "character-format", Side.BOTH, "each character has its parity and stop bit")
            .bitLevel();
    public static final Rule CRC = Rule.of("crc", Side.BOTH, "each frame ends with its CRC");
    public static final Rule CHARACTER_GAP = Rule.of(
                    "character-gap", Side.BOTH, "no pause within a frame is over 1.5 characters")
            .bitLevel();
    public static final Rule FRAME_GAP = Rule.of("frame-gap", Side.BOTH, "frames are at least 3.5 characters apart")
            .bitLevel();
    public static final Rule REQUEST_FORMAT =
            Rule.of("request-format", Side.MASTER, "a request's address, length, quantity and value are legal");
    public static final Rule ONLY_ADDRESSED =
            Rule.of("only-addressed", Side.SLAVES, "only the addressed server answers, and only once");
    public static final Rule BROADCAST_SILENCE = Rule.of("broadcast-silence", Side.SLAVES, "a broadcast gets no reply");
    public static final Rule IGNORES_DAMAGE = Rule.of("ignores-damage", Side.SLAVES, "a damaged request gets no reply");
    public static final Rule REPLY_MATCHES = Rule.of(
            "reply-matches", Side.SLAVES, "a reply has the function, length and echo that its request calls for");
    public static final Rule EXCEPTION_REPLY = Rule.of(
            "exception-reply",
            Side.SLAVES,
            "an illegal request gets an exception, and each exception has a fitting code");
    public static final Rule REPLY_TIME = Rule.of("reply-time", Side.SLAVES, "a server answers in time");

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = List.of(
            CHARACTER_FORMAT,
            CRC,
            CHARACTER_GAP,
            FRAME_GAP,
            REQUEST_FORMAT,
            ONLY_ADDRESSED,
            BROADCAST_SILENCE,
            IGNORES_DAMAGE,
            REPLY_MATCHES,
            EXCEPTION_REPLY,
            REPLY_TIME);

    private ModbusRules() {}

    /** All of them. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("modbus-rtu"));
    }
}
