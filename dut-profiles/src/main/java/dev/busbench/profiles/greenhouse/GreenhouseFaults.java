package dev.busbench.profiles.greenhouse;

import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.FaultDeclarations;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code rs485-greenhouse}. A slave's fault goes into the first fitted slave. */
@API(status = API.Status.INTERNAL)
public final class GreenhouseFaults {
    private static final FaultDeclarations FAULTS = new FaultDeclarations();

    static final Fault EIGHT_BIT_DATA = FAULTS.master(
            "eight-bit-data",
            "the master sends codes as 8-bit characters, whose stop bit reads as an address mark",
            GreenhouseRules.ADDRESS_MARKING);
    static final Fault FAST_MASTER =
            FAULTS.master("master-crystal-fast", "the master's rate is 3 % high", GreenhouseRules.CHARACTER_FORMAT);
    static final Fault ROLL_BACKWARDS =
            FAULTS.master("roll-call-backwards", "the master calls the roll from 4 to 1", GreenhouseRules.ROLL_CALL);
    static final Fault FOREIGN_CODE = FAULTS.master(
            "code-to-wrong-slave",
            "the master sends actions to the wrong slave",
            GreenhouseRules.CODE_BELONGS_TO_SLAVE);
    static final Fault NO_RETRY = FAULTS.master(
            "reading-not-repeated", "the master gives a reading up after one silence", GreenhouseRules.ONE_RETRY);
    static final Fault TWO_RETRIES =
            FAULTS.master("reading-repeated-twice", "the master repeats a reading twice", GreenhouseRules.ONE_RETRY);
    static final Fault HASTY_RETRY = FAULTS.master(
            "reading-repeated-early", "the master waits half the time for a reply", GreenhouseRules.ONE_RETRY);
    static final Fault POLLS_ABSENT = FAULTS.master(
            "polls-absent-slave",
            "the master polls a slave that missed the roll call",
            GreenhouseRules.SKIP_ABSENT_SLAVE);
    static final Fault WRONG_RELAY =
            FAULTS.master("relays-wrong-value", "the master halves the value for the PC", GreenhouseRules.PC_RELAY);
    static final Fault NO_RELAY = FAULTS.master(
            "relays-nothing", "the master reads for the PC, but returns nothing", GreenhouseRules.PC_RELAY);
    static final Fault WAITS_FOR_PC =
            FAULTS.master("stalls-without-pc", "once it has served the PC, the master works only when the PC asks");
    static final Fault SLOW_SLAVE =
            FAULTS.slave("slave-crystal-slow", "the slaves' rate is 3 % low", GreenhouseRules.CHARACTER_FORMAT);
    static final Fault UNMARKED_REPLY = FAULTS.slave(
            "unmarked-reply-address",
            "a slave sends its address without the ninth bit",
            GreenhouseRules.ADDRESS_MARKING);
    static final Fault MISSES_ROLL =
            FAULTS.slave("misses-roll-call", "a slave does not confirm the roll call", GreenhouseRules.SLAVE_ANSWERS);
    static final Fault LATE_READING =
            FAULTS.slave("late-reading", "a slave answers just after the wait is over", GreenhouseRules.SLAVE_ANSWERS);
    static final Fault TWO_VALUES = FAULTS.slave(
            "sends-two-values",
            "a slave sends its converter's low bits as a second value",
            GreenhouseRules.SLAVE_ANSWERS);
    static final Fault ANSWERS_ACTION =
            FAULTS.slave("answers-action", "a slave replies to an action", GreenhouseRules.ONLY_ADDRESSED_REPLIES);
    static final Fault KEEPS_LISTENING = FAULTS.slave(
            "stays-addressed",
            "a slave takes data for its own after its exchange is over",
            GreenhouseRules.ONLY_ADDRESSED_REPLIES);
    static final Fault STUCK_OUTPUT = FAULTS.slave(
            "stuck-actuator-output",
            "the lowest output of each of a slave's actuators stays low",
            GreenhouseRules.ACTUATORS_FOLLOW);
    static final Fault SHORT_INTERVAL =
            FAULTS.slave("short-interval", "a slave's timer runs out a fifth early", GreenhouseRules.ACTUATORS_FOLLOW);
    static final Fault LOW_BITS =
            FAULTS.slave("sends-low-adc-bits", "a slave sends the low eight bits of its converter");

    public static final List<Fault> ALL = FAULTS.all();

    private GreenhouseFaults() {}
}
