package dev.busbench.profiles.motor;

import static dev.busbench.rule.Side.MASTER;
import static dev.busbench.rule.Side.SLAVES;

import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.FaultDeclarations;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code pic-motor-bus}. A slave's fault goes into the second slave of the roster, or the only one. */
@API(status = API.Status.INTERNAL)
public final class MotorFaults {
    private static final FaultDeclarations FAULTS = new FaultDeclarations();

    static final Fault SECOND_MASTER = FAULTS.slave(
            "second-master", "a board frames a call of its own when the bus is quiet", MotorBusRules.SINGLE_MASTER);
    static final Fault HOLDS_CLOCK = FAULTS.slave(
            "slave-holds-clock", "a slave stretches the clock before its ACK", MotorBusRules.MASTER_CLOCKS);
    static final Fault PULLS_DIN_IN_IDLE = FAULTS.slave(
            "slave-pulls-din-in-idle", "a slave pulses DIN once its call is over", MotorBusRules.MASTER_STARTS_STOPS);
    static final Fault PULLS_FRAMING = FAULTS.slave(
            "slave-pulls-framing", "a slave pulses IO1 once its call is over", MotorBusRules.MASTER_FRAMES);
    static final Fault DUPLICATE_ADDRESS = FAULTS.slave(
            "duplicate-address", "a slave's EEPROM holds its neighbour's address", MotorBusRules.UNIQUE_ADDRESSES);
    static final Fault IGNORES_FRAMING = FAULTS.slave(
            "slave-ignores-framing",
            "a slave takes any byte before state 01 for the address",
            MotorBusRules.SLAVE_FOLLOWS_FRAMING);
    static final Fault NO_ACK = FAULTS.slave("no-ack", "a slave never answers", MotorBusRules.ACK_WHEN_CALLED);
    static final Fault WRONG_ACK =
            FAULTS.slave("wrong-ack", "a slave's ACK has a wrong bit", MotorBusRules.ACK_WHEN_CALLED);
    static final Fault DEAF_AFTER_OTHER = FAULTS.slave(
            "deaf-after-other-call",
            "a slave misses the call that follows another slave's",
            MotorBusRules.ALL_SLAVES_LISTEN);
    static final Fault DEAF_AFTER_ABORT = FAULTS.slave(
            "deaf-after-abort", "a slave keeps the bits of a byte that was cut short", MotorBusRules.ALL_SLAVES_LISTEN);
    static final Fault IGNORES_ADDRESS_BIT = FAULTS.slave(
            "ignores-address-bit",
            "a slave compares only seven bits of the address",
            MotorBusRules.SILENT_UNLESS_CALLED);
    static final Fault CHATTERS =
            FAULTS.slave("slave-chatters", "a slave pulls DIN during its command bytes", MotorBusRules.ACK_ONLY);
    static final Fault SLOW_RELEASE =
            FAULTS.slave("slow-din-release", "a slave holds DIN low long after its ACK", MotorBusRules.ACK_ONLY);
    static final Fault WRONG_DUTY = FAULTS.slave("wrong-duty", "a slave's PWM pulses are a quarter too short");
    static final Fault REVERSED = FAULTS.slave("reversed-motor", "a slave's H-bridge inputs are swapped");
    static final Fault SHORT_RUN = FAULTS.slave("short-run", "a slave stops its motor a fifth early");
    static final Fault IGNORES_SENSOR = FAULTS.slave("ignores-sensor", "a slave runs on past its position sensors");
    static final Fault IGNORES_ALARM = FAULTS.slave("ignores-alarm", "a slave's motor runs on during the alarm");
    static final Fault IGNORES_CRC =
            FAULTS.add(Fault.of("ignores-crc8", SLAVES, "a slave obeys a command whose CRC is wrong")
                    .needing("crc8", "true"));
    static final Fault NO_TIMEOUT = FAULTS.add(
            Fault.of("no-stall-timeout", SLAVES, "a slave waits out any stall").needing("timeout", "true"));
    static final Fault CLOCK_IN_IDLE =
            FAULTS.master("clock-in-idle", "the master pulses CLK after each call", MotorBusRules.MASTER_STARTS_STOPS);
    static final Fault NO_ALARM = FAULTS.master(
            "no-alarm", "the master sends the command whatever the ACK", MotorBusRules.ALARM_ON_MISSING_ACK);
    static final Fault LATE_ALARM = FAULTS.master(
            "late-alarm",
            "the master takes twice the allowed time to raise the alarm",
            MotorBusRules.ALARM_ON_MISSING_ACK);
    static final Fault FALSE_ALARM =
            FAULTS.master("false-alarm", "the master raises the alarm after a right ACK", MotorBusRules.NO_FALSE_ALARM);
    static final Fault DROPS_BYTE =
            FAULTS.master("drops-last-byte", "the master ends a call one byte early", MotorBusRules.FRAMING_ORDER);
    static final Fault FAST_CLOCK =
            FAULTS.master("fast-clock", "the master's clock runs twice as fast", MotorBusRules.CLOCK_PERIOD);
    static final Fault BAD_SPEED =
            FAULTS.master("undefined-speed", "the master sends speed 0xD7", MotorBusRules.VALID_COMMAND);
    static final Fault BAD_CRC =
            FAULTS.add(Fault.of("wrong-crc8", MASTER, "the master sends a wrong CRC byte", MotorBusRules.VALID_COMMAND)
                    .needing("crc8", "true"));

    public static final List<Fault> ALL = FAULTS.all();

    private MotorFaults() {}
}
