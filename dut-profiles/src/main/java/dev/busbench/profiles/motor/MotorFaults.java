package dev.busbench.profiles.motor;

import static dev.busbench.rule.Side.MASTER;
import static dev.busbench.rule.Side.SLAVES;

import dev.busbench.profile.Fault;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code pic-motor-bus}. A slave's fault goes into the second slave of the roster, or the only one. */
@API(status = API.Status.INTERNAL)
public final class MotorFaults {
    static final Fault SECOND_MASTER = Fault.of(
            "second-master",
            SLAVES,
            "a board frames a call of its own when the bus is quiet",
            MotorBusRules.SINGLE_MASTER);
    static final Fault HOLDS_CLOCK = Fault.of(
            "slave-holds-clock", SLAVES, "a slave stretches the clock before its ACK", MotorBusRules.MASTER_CLOCKS);
    static final Fault PULLS_DIN_IN_IDLE = Fault.of(
            "slave-pulls-din-in-idle",
            SLAVES,
            "a slave pulses DIN once its call is over",
            MotorBusRules.MASTER_STARTS_STOPS);
    static final Fault PULLS_FRAMING = Fault.of(
            "slave-pulls-framing", SLAVES, "a slave pulses IO1 once its call is over", MotorBusRules.MASTER_FRAMES);
    static final Fault DUPLICATE_ADDRESS = Fault.of(
            "duplicate-address",
            SLAVES,
            "a slave's EEPROM holds its neighbour's address",
            MotorBusRules.UNIQUE_ADDRESSES);
    static final Fault IGNORES_FRAMING = Fault.of(
            "slave-ignores-framing",
            SLAVES,
            "a slave takes any byte before state 01 for the address",
            MotorBusRules.SLAVE_FOLLOWS_FRAMING);
    static final Fault NO_ACK = Fault.of("no-ack", SLAVES, "a slave never answers", MotorBusRules.ACK_WHEN_CALLED);
    static final Fault WRONG_ACK =
            Fault.of("wrong-ack", SLAVES, "a slave's ACK has a wrong bit", MotorBusRules.ACK_WHEN_CALLED);
    static final Fault DEAF_AFTER_OTHER = Fault.of(
            "deaf-after-other-call",
            SLAVES,
            "a slave misses the call that follows another slave's",
            MotorBusRules.ALL_SLAVES_LISTEN);
    static final Fault DEAF_AFTER_ABORT = Fault.of(
            "deaf-after-abort",
            SLAVES,
            "a slave keeps the bits of a byte that was cut short",
            MotorBusRules.ALL_SLAVES_LISTEN);
    static final Fault IGNORES_ADDRESS_BIT = Fault.of(
            "ignores-address-bit",
            SLAVES,
            "a slave compares only seven bits of the address",
            MotorBusRules.SILENT_UNLESS_CALLED);
    static final Fault CHATTERS =
            Fault.of("slave-chatters", SLAVES, "a slave pulls DIN during its command bytes", MotorBusRules.ACK_ONLY);
    static final Fault SLOW_RELEASE =
            Fault.of("slow-din-release", SLAVES, "a slave holds DIN low long after its ACK", MotorBusRules.ACK_ONLY);
    static final Fault WRONG_DUTY = Fault.of("wrong-duty", SLAVES, "a slave's PWM pulses are a quarter too short");
    static final Fault REVERSED = Fault.of("reversed-motor", SLAVES, "a slave's H-bridge inputs are swapped");
    static final Fault SHORT_RUN = Fault.of("short-run", SLAVES, "a slave stops its motor a fifth early");
    static final Fault IGNORES_SENSOR = Fault.of("ignores-sensor", SLAVES, "a slave runs on past its position sensors");
    static final Fault IGNORES_ALARM = Fault.of("ignores-alarm", SLAVES, "a slave's motor runs on during the alarm");
    static final Fault IGNORES_CRC = Fault.of("ignores-crc8", SLAVES, "a slave obeys a command whose CRC is wrong")
            .needing("crc8", "true");
    static final Fault NO_TIMEOUT =
            Fault.of("no-stall-timeout", SLAVES, "a slave waits out any stall").needing("timeout", "true");
    static final Fault CLOCK_IN_IDLE = Fault.of(
            "clock-in-idle", MASTER, "the master pulses CLK after each call", MotorBusRules.MASTER_STARTS_STOPS);
    static final Fault NO_ALARM = Fault.of(
            "no-alarm", MASTER, "the master sends the command whatever the ACK", MotorBusRules.ALARM_ON_MISSING_ACK);
    static final Fault LATE_ALARM = Fault.of(
            "late-alarm",
            MASTER,
            "the master takes twice the allowed time to raise the alarm",
            MotorBusRules.ALARM_ON_MISSING_ACK);
    static final Fault FALSE_ALARM = Fault.of(
            "false-alarm", MASTER, "the master raises the alarm after a right ACK", MotorBusRules.NO_FALSE_ALARM);
    static final Fault DROPS_BYTE =
            Fault.of("drops-last-byte", MASTER, "the master ends a call one byte early", MotorBusRules.FRAMING_ORDER);
    static final Fault FAST_CLOCK =
            Fault.of("fast-clock", MASTER, "the master's clock runs twice as fast", MotorBusRules.CLOCK_PERIOD);
    static final Fault BAD_SPEED =
            Fault.of("undefined-speed", MASTER, "the master sends speed 0xD7", MotorBusRules.VALID_COMMAND);
    static final Fault BAD_CRC = Fault.of(
                    "wrong-crc8", MASTER, "the master sends a wrong CRC byte", MotorBusRules.VALID_COMMAND)
            .needing("crc8", "true");

    public static final List<Fault> ALL = List.of(
            SECOND_MASTER,
            HOLDS_CLOCK,
            PULLS_DIN_IN_IDLE,
            PULLS_FRAMING,
            DUPLICATE_ADDRESS,
            IGNORES_FRAMING,
            NO_ACK,
            WRONG_ACK,
            DEAF_AFTER_OTHER,
            DEAF_AFTER_ABORT,
            IGNORES_ADDRESS_BIT,
            CHATTERS,
            SLOW_RELEASE,
            WRONG_DUTY,
            REVERSED,
            SHORT_RUN,
            IGNORES_SENSOR,
            IGNORES_ALARM,
            IGNORES_CRC,
            NO_TIMEOUT,
            CLOCK_IN_IDLE,
            NO_ALARM,
            LATE_ALARM,
            FALSE_ALARM,
            DROPS_BYTE,
            FAST_CLOCK,
            BAD_SPEED,
            BAD_CRC);

    private MotorFaults() {}
}
