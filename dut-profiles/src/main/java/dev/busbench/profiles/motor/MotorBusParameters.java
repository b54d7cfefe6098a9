package dev.busbench.profiles.motor;

import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.profiles.internal.ReplyDelay;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** The parameters of {@code pic-motor-bus}. */
public final class MotorBusParameters {
    private static final Declarations<Setting<?>> PARAMETERS = new Declarations<>();

    public static final Setting<List<Integer>> SLAVES = PARAMETERS.add(Setting.integers(
            "slaves", "0x11,0x22,0x33,0x44,0x55,0x66,0x77,0x88,0x99", 0x01, 0xFE, "addresses of the fitted slaves"));
    public static final Setting<Long> EDGE =
            PARAMETERS.add(Setting.period("edge", "200us", "time between clock edges in a byte"));
    public static final Setting<Double> TOLERANCE = PARAMETERS.add(
            Setting.percent("tolerance", "10%", "allowed error of that time").assumed());
    public static final Setting<Long> ALARM_WITHIN =
            PARAMETERS.add(Setting.period("alarm-within", "1ms", "from the ACK byte's last clock edge to the alarm")
                    .assumed());
    public static final Setting<Long> DIN_RELEASE =
            PARAMETERS.add(Setting.period("din-release", "100us", "how long DIN may stay low after state 01")
                    .assumed());
    public static final Setting<Long> FRAMING_SETTLE = PARAMETERS.add(
            Setting.duration("framing-settle", "20us", "a shorter framing state with no clock edge is a transition")
                    .assumed());
    public static final Setting<Long> SETUP =
            PARAMETERS.add(Setting.duration("setup", "10us", "least time that data is steady before it is sampled")
                    .assumed());
    public static final Setting<Long> HOLD =
            PARAMETERS.add(Setting.duration("hold", "10us", "least time that data stays steady after it is sampled")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<LogicLevel> CLOCK_IDLE =
            PARAMETERS.add(Setting.choice("clock-idle", LogicLevel.LOW, "CLK's idle level: low or high")
                    .assumed());

    static final Setting<SampleEdge> SAMPLE_EDGE = PARAMETERS.add(Setting.choice(
                    "sample-edge",
                    SampleEdge.LEADING,
                    "the edge of a clock pulse that samples data: leading or trailing")
            .assumed());
    static final Setting<ShiftOrder> BIT_ORDER =
            PARAMETERS.add(Setting.choice("bit-order", ShiftOrder.MSB, "a byte's first bit: msb or lsb")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<LogicLevel> ENABLE_LEVEL = PARAMETERS.add(
            Setting.choice("enable-level", LogicLevel.HIGH, "MA_E's level when motors are enabled: high or low")
                    .assumed());

    static final Setting<OptionalInt> ACK = PARAMETERS.add(Setting.of(
                    "ack",
                    "address",
                    "the ACK byte: address for the slave's own, or a fixed byte",
                    text -> text.strip().equalsIgnoreCase("address")
                            ? OptionalInt.empty()
                            : OptionalInt.of(Values.integer(text, 0, 0xFE)))
            .assumed());
    static final Setting<Double> DUTY_FAST =
            PARAMETERS.add(Setting.percent("duty-fast", "80%", "PWM duty of speed 0xD4"));
    static final Setting<Double> DUTY_MEDIUM =
            PARAMETERS.add(Setting.percent("duty-medium", "50%", "PWM duty of speed 0xD5"));
    static final Setting<Double> DUTY_SLOW =
            PARAMETERS.add(Setting.percent("duty-slow", "20%", "PWM duty of speed 0xD6"));
    public static final Setting<Double> DUTY_TOLERANCE =
            PARAMETERS.add(Setting.percent("duty-tolerance", "5%", "allowed error of a duty, in points")
                    .assumed());
    static final Setting<Long> TIME_SHORT =
            PARAMETERS.add(Setting.period("time-short", "2.04s", "run time of time byte 0x20"));
    static final Setting<Long> TIME_MIDDLE =
            PARAMETERS.add(Setting.period("time-middle", "4.02s", "run time of time byte 0x33"));
    static final Setting<Long> TIME_LONG = PARAMETERS.add(Setting.period(
            "time-long", "78.965s", "run time of time byte 0x65, as in the article, which may mean 7.965s"));
    public static final Setting<Double> TIME_TOLERANCE =
            PARAMETERS.add(Setting.percent("time-tolerance", "5%", "allowed error of a run time")
                    .assumed());
    public static final Setting<Long> STOP_WITHIN = PARAMETERS.add(
            Setting.period("stop-within", "20ms", "from a position sensor or the alarm to the motor's stop")
                    .assumed());
    public static final Setting<Long> WATCH =
            PARAMETERS.add(Setting.period("watch", "5s", "longest wait for a master under test to make a call")
                    .assumed());
    public static final Setting<Boolean> TIMEOUT =
            PARAMETERS.add(Setting.flag("timeout", false, "extension: slaves give up a stalled transaction"));
    public static final Setting<Long> TIMEOUT_MIN =
            PARAMETERS.add(Setting.period("timeout-min", "20ms", "a shorter stall is waited out"));
    public static final Setting<Long> TIMEOUT_MAX =
            PARAMETERS.add(Setting.period("timeout-max", "40ms", "a longer stall is given up"));
    public static final Setting<Boolean> CRC8 =
            PARAMETERS.add(Setting.flag("crc8", false, "extension: a CRC byte follows the command"));
    static final Setting<Integer> CRC8_POLYNOMIAL =
            PARAMETERS.add(Setting.integer("crc8-polynomial", "0x07", 1, 0xFF, "its polynomial; 0x07 is CRC-8/SMBUS")
                    .assumed());
    static final Setting<Long> PWM_PERIOD = PARAMETERS.add(
            Setting.period("pwm-period", "2ms", "PWM period of emulated slaves").assumed());
    static final Setting<Double> JITTER =
            PARAMETERS.add(Setting.percent("jitter", "2%", "clock jitter of the emulated master under test")
                    .assumed());
    static final Setting<Long> FRAMING_SKEW =
            PARAMETERS.add(Setting.duration("framing-skew", "0", "the master model moves IO2 this long after IO1"));
    static final Setting<Long> DATA_DELAY = PARAMETERS.add(Setting.duration(
            "data-delay", "0", "the harness's master changes DOUT this much later, up to the next clock edge"));

    static {
        PARAMETERS.add(ReplyDelay.JITTER);
    }

    @API(status = API.Status.INTERNAL)
    public static final Setting<Long> BOOT =
            PARAMETERS.add(Setting.duration("boot", "5ms", "from reset until the slaves listen")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<MotorLines.SelectPin> FORWARD_SELECT = PARAMETERS.add(Setting.choice(
                    "forward-select",
                    MotorLines.SelectPin.RB1,
                    "the pin of a simulated slave that selects forward: rb1 or rb2")
            .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<MotorLines.SensorPin> FORWARD_SENSOR = PARAMETERS.add(Setting.choice(
                    "forward-sensor", MotorLines.SensorPin.RB4, "the pin of its forward position sensor: rb4 or rb5")
            .assumed());

    @API(status = API.Status.INTERNAL)
    public static final List<Setting<?>> ALL = PARAMETERS.all();

    enum SampleEdge {
        LEADING,
        TRAILING
    }

    private MotorBusParameters() {}

    /** The edge of CLK on which data is sampled. */
    public static Edge samplingEdge(Settings settings) {
        boolean rising =
                (settings.get(CLOCK_IDLE) == LogicLevel.LOW) == (settings.get(SAMPLE_EDGE) == SampleEdge.LEADING);
        return rising ? Edge.RISING : Edge.FALLING;
    }

    /** The level of MA_E while the alarm is raised. */
    public static Level alarmLevel(Settings settings) {
        return Level.of(settings.get(ENABLE_LEVEL) == LogicLevel.LOW);
    }
}
