package dev.busbench.profiles.ring;

import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.trace.Nanos;
import java.util.List;
import org.apiguardian.api.API;

/** The parameters of {@code spi-ring}. */
public final class RingParameters {
    private static final Declarations<Setting<?>> PARAMETERS = new Declarations<>();

    public static final Setting<Double> CLOCK = PARAMETERS.add(Setting.frequency("clock", "250kHz", "rate of SCLK"));
    public static final Setting<Double> TOLERANCE = PARAMETERS.add(
            Setting.percent("tolerance", "5%", "allowed error of that rate").assumed());
    public static final Setting<Long> BYTE_GAP = PARAMETERS.add(
            Setting.duration("byte-gap", "30us", "least time from a byte's last clock edge to the next one's first"));
    public static final Setting<RingScan> SCAN = PARAMETERS.add(
            Setting.choice("scan", RingScan.FULL, "the master's tasks: full, digital, or none for free commands"));
    public static final Setting<Integer> MODE =
            PARAMETERS.add(Setting.integer("mode", "0", 0, 3, "SPI mode").assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<ShiftOrder> BIT_ORDER =
            PARAMETERS.add(Setting.choice("bit-order", ShiftOrder.MSB, "which bit of a byte goes first")
                    .assumed());

    public static final Setting<Integer> SLTB =
            PARAMETERS.add(Setting.integer("sltb", "0x60", 0, 0xFF, "the address at which sub-command 0x6C starts Y")
                    .assumed());
    public static final Setting<Boolean> INPUTS_HOLD =
            PARAMETERS.add(Setting.flag("inputs-hold", true, "an input register keeps a value that the master loads")
                    .assumed());
    static final Setting<Integer> BYTES_PER_SELECT = PARAMETERS.add(
            Setting.integer("bytes-per-select", "1", 1, 4, "how many bytes the master model sends under one select")
                    .assumed());
    public static final Setting<RingProgram> PROGRAM = PARAMETERS.add(Setting.choice(
                    "program", RingProgram.IN_TO_OUT, "what the master under test runs: in-to-out, flashor or other")
            .assumed());
    public static final Setting<Long> CYCLE =
            PARAMETERS.add(Setting.period("cycle", "20ms", "from the start of one scan to the next")
                    .assumed());
    public static final Setting<Long> BOOT = PARAMETERS.add(
            Setting.duration("boot", "1ms", "from reset until a PLC is ready").assumed());
    public static final Setting<Long> FLASH =
            PARAMETERS.add(Setting.period("flash", "1s", "how long flashor's outputs stay on, and off"));
    public static final Setting<Double> FLASH_TOLERANCE =
            PARAMETERS.add(Setting.percent("flash-tolerance", "5%", "allowed error of that time")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final List<Setting<?>> ALL = PARAMETERS.all();

    private RingParameters() {}

    /** The period of SCLK, in nanoseconds. */
    @API(status = API.Status.INTERNAL)
    public static double period(Settings settings) {
        return Nanos.seconds(1) / settings.get(CLOCK);
    }

    /** How long to wait for so many bytes. It is generous, as only a dead device uses it up. */
    static long patience(Settings settings, int bytes) {
        return 4L * bytes * (long) (10 * period(settings) + settings.get(BYTE_GAP));
    }
}
