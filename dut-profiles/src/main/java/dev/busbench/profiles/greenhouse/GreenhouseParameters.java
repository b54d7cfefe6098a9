package dev.busbench.profiles.greenhouse;

import dev.busbench.input.Setting;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.List;
import org.apiguardian.api.API;

/** The parameters of {@code rs485-greenhouse}. */
public final class GreenhouseParameters {
    private static final Declarations<Setting<?>> PARAMETERS = new Declarations<>();

    public static final Setting<List<Integer>> SLAVES = PARAMETERS.add(
            Setting.integers("slaves", "1,2,3,4", 1, GreenhouseCodec.SLAVES, "numbers of the fitted slaves"));
    public static final Setting<Integer> BAUD =
            PARAMETERS.add(Setting.integer("baud", "9600", 300, 1_000_000, "rate of the bus"));
    public static final Setting<Integer> PC_BAUD =
            PARAMETERS.add(Setting.integer("pc-baud", "9600", 300, 1_000_000, "rate of the link to the PC"));
    public static final Setting<Double> TOLERANCE = PARAMETERS.add(
            Setting.percent("tolerance", "2%", "allowed error of a rate").assumed());
    public static final Setting<Long> REPLY_WITHIN =
            PARAMETERS.add(Setting.period("reply-within", "50ms", "from the end of a request to the start of its reply")
                    .assumed());
    public static final Setting<Integer> CONFIRMATION = PARAMETERS.add(
            Setting.integer("confirmation", "0x40", 0, 0xFB, "a slave confirms the roll call with this plus its number")
                    .assumed());
    public static final Setting<Long> INTERVAL =
            PARAMETERS.add(Setting.period("interval", "1s", "unit of a heater's or the irrigation's time")
                    .assumed());
    public static final Setting<Double> TIME_TOLERANCE =
            PARAMETERS.add(Setting.percent("time-tolerance", "5%", "allowed error of that time")
                    .assumed());
    public static final Setting<Long> ACT_WITHIN =
            PARAMETERS.add(Setting.period("act-within", "20ms", "from an action to its outputs")
                    .assumed());
    public static final Setting<Long> RELAY_WITHIN = PARAMETERS.add(
            Setting.period("relay-within", "500ms", "from a slave's value to the byte for the PC that asked")
                    .assumed());
    public static final Setting<Long> WATCH =
            PARAMETERS.add(Setting.period("watch", "5s", "longest wait for a master under test to take its next step")
                    .assumed());

    static final Setting<Long> BOOT = PARAMETERS.add(
            Setting.duration("boot", "0", "from reset until the slaves listen").assumed());

    static {
        PARAMETERS.add(ReplyDelay.JITTER);
    }

    @API(status = API.Status.INTERNAL)
    public static final List<Setting<?>> ALL = PARAMETERS.all();

    private GreenhouseParameters() {}
}
