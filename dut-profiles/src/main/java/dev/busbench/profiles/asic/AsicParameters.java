package dev.busbench.profiles.asic;

import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.List;
import org.apiguardian.api.API;

/** The parameters of {@code asic-io-bus}. */
public final class AsicParameters {
    private static final Declarations<Setting<?>> PARAMETERS = new Declarations<>();

    public static final Setting<Integer> PERIPHERALS = PARAMETERS.add(
            Setting.integer("peripherals", "10", 1, Request.LAST_ADDRESS, "how many are fitted, from address 1 up")
                    .assumed());
    public static final Setting<Integer> RETRIES = PARAMETERS.add(
            Setting.integer("retries", "5", 0, 100, "repeats of a failed check, after the first attempt"));
    public static final Setting<Long> REPLY_WITHIN =
            PARAMETERS.add(Setting.period("reply-within", "5ms", "from a request's end to the start of its answer")
                    .assumed());
    public static final Setting<Long> FAIL_WITHIN =
            PARAMETERS.add(Setting.period("fail-within", "10ms", "from the close of the last reply window to FAIL")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<Long> OFF_WITHIN = PARAMETERS.add(
            Setting.period("off-within", "5ms", "from the end of a switch-off until every output is clear")
                    .assumed());

    static final Setting<Integer> BIT_RATE =
            PARAMETERS.add(Setting.integer("bit-rate", "9600", 1, 10_000_000, "bits a second"));

    @API(status = API.Status.INTERNAL)
    public static final Setting<Double> TOLERANCE =
            PARAMETERS.add(Setting.percent("tolerance", "2%", "allowed error of a frame's bit rate")
                    .assumed());

    static final Setting<Signalling> LINE =
            PARAMETERS.add(Setting.choice("line", Signalling.BASEBAND, "what BUS carries: baseband or fsk"));
    static final Setting<Double> MARK = PARAMETERS.add(
            Setting.frequency("mark", "153.6kHz", "the FSK tone for high").assumed());
    static final Setting<Double> SPACE = PARAMETERS.add(
            Setting.frequency("space", "76.8kHz", "the FSK tone for low").assumed());
    static final Setting<LogicLevel> BUS_IDLE = PARAMETERS.add(Setting.choice(
                    "bus-idle", LogicLevel.LOW, "the idle level of BUS: low or high; a sync opens with the other")
            .assumed());
    static final Setting<Integer> SYNC_HALVES = PARAMETERS.add(
            Setting.integer("sync-halves", "3", 3, 8, "half cells that the sync stays at each level, 3 to 8")
                    .assumed());
    static final Setting<Integer> IDLE_CELLS =
            PARAMETERS.add(Setting.integer("idle-cells", "2", 2, 8, "idle cells that end a frame, 2 to 8")
                    .assumed());
    static final Setting<Boolean> ONE_RISES = PARAMETERS.add(
            Setting.flag("one-rises", true, "a 1 is low and then high").assumed());
    static final Setting<ShiftOrder> BIT_ORDER =
            PARAMETERS.add(Setting.choice("bit-order", ShiftOrder.MSB, "a number's first bit: msb or lsb")
                    .assumed());
    static final Setting<LogicLevel> FAIL_LEVEL =
            PARAMETERS.add(Setting.choice("fail-level", LogicLevel.HIGH, "FAIL's level when raised: high or low")
                    .assumed());
    static final Setting<Integer> CRC_POLYNOMIAL =
            PARAMETERS.add(Setting.integer("crc-polynomial", "0x1021", 1, 0xFFFF, "the CRC's polynomial")
                    .assumed());
    static final Setting<Integer> CRC_START =
            PARAMETERS.add(Setting.integer("crc-start", "0xFFFF", 0, 0xFFFF, "the CRC's start value")
                    .assumed());
    public static final Setting<Boolean> LOOPBACK = PARAMETERS.add(
            Setting.flag("loopback", false, "the fixture wires each peripheral's outputs to its own inputs"));
    public static final Setting<Integer> ANALOGUE_TOLERANCE = PARAMETERS.add(Setting.integer(
                    "analogue-tolerance", "2", 0, 255, "allowed error of a looped-back analogue value, in steps")
            .assumed());
    public static final Setting<Long> WATCH =
            PARAMETERS.add(Setting.period("watch", "1s", "longest wait for a master under test to send a check")
                    .assumed());

    static final Setting<Long> BOOT =
            PARAMETERS.add(Setting.duration("boot", "5ms", "from reset until the peripherals listen")
                    .assumed());

    static {
        PARAMETERS.add(ReplyDelay.JITTER);
    }

    @API(status = API.Status.INTERNAL)
    public static final List<Setting<?>> ALL = PARAMETERS.all();

    enum Signalling {
        BASEBAND,
        FSK
    }

    private AsicParameters() {}

    static boolean isFsk(Settings settings) {
        return settings.get(LINE) == Signalling.FSK;
    }
}
