package dev.busbench.profiles.greenhouse;

import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code rs485-greenhouse}. A slave's fault goes into the first fitted slave. */
@API(status = API.Status.INTERNAL)
public final class GreenhouseFaults {
    static final Fault EIGHT_BIT_DATA = Fault.of(
            "eight-bit-data",
            Side.MASTER,
            "the master sends codes as 8-bit characters, whose stop bit reads as an address mark",
            GreenhouseRules.ADDRESS_MARKING);
    static final Fault FAST_MASTER = Fault.of(
            "master-crystal-fast", Side.MASTER, "the master's rate is 3 % high", GreenhouseRules.CHARACTER_FORMAT);
    static final Fault ROLL_BACKWARDS = Fault.of(
            "roll-call-backwards", Side.MASTER, "the master calls the roll from 4 to 1", GreenhouseRules.ROLL_CALL);
    static final Fault FOREIGN_CODE = Fault.of(
            "code-to-wrong-slave",
            Side.MASTER,
            "the master sends actions to the wrong slave",
            GreenhouseRules.CODE_BELONGS_TO_SLAVE);
    static final Fault NO_RETRY = Fault.of(
            "reading-not-repeated",
            Side.MASTER,
            "the master gives a reading up after one silence",
            GreenhouseRules.ONE_RETRY);
    static final Fault TWO_RETRIES = Fault.of(
            "reading-repeated-twice", Side.MASTER, "the master repeats a reading twice", GreenhouseRules.ONE_RETRY);
    static final Fault HASTY_RETRY = Fault.of(
            "reading-repeated-early",
            Side.MASTER,
            "the master waits half the time for a reply",
            GreenhouseRules.ONE_RETRY);
    static final Fault POLLS_ABSENT = Fault.of(
            "polls-absent-slave",
            Side.MASTER,
            "the master polls a slave that missed the roll call",
            GreenhouseRules.SKIP_ABSENT_SLAVE);
    static final Fault WRONG_RELAY = Fault.of(
            "relays-wrong-value", Side.MASTER, "the master halves the value for the PC", GreenhouseRules.PC_RELAY);
    static final Fault NO_RELAY = Fault.of(
            "relays-nothing",
            Side.MASTER,
            "the master reads for the PC, but returns nothing",
            GreenhouseRules.PC_RELAY);
    static final Fault WAITS_FOR_PC = Fault.of(
            "stalls-without-pc", Side.MASTER, "once it has served the PC, the master works only when the PC asks");
    static final Fault SLOW_SLAVE = Fault.of(
            "slave-crystal-slow", Side.SLAVES, "the slaves' rate is 3 % low", GreenhouseRules.CHARACTER_FORMAT);
    static final Fault UNMARKED_REPLY = Fault.of(
            "unmarked-reply-address",
            Side.SLAVES,
            "a slave sends its address without the ninth bit",
            GreenhouseRules.ADDRESS_MARKING);
    static final Fault MISSES_ROLL = Fault.of(
            "misses-roll-call", Side.SLAVES, "a slave does not confirm the roll call", GreenhouseRules.SLAVE_ANSWERS);
    static final Fault LATE_READING = Fault.of(
            "late-reading", Side.SLAVES, "a slave answers just after the wait is over", GreenhouseRules.SLAVE_ANSWERS);
    static final Fault TWO_VALUES = Fault.of(
            "sends-two-values",
            Side.SLAVES,
            "a slave sends its converter's low bits as a second value",
            GreenhouseRules.SLAVE_ANSWERS);
    static final Fault ANSWERS_ACTION = Fault.of(
            "answers-action", Side.SLAVES, "a slave replies to an action", GreenhouseRules.ONLY_ADDRESSED_REPLIES);
    static final Fault KEEPS_LISTENING = Fault.of(
            "stays-addressed",
            Side.SLAVES,
            "a slave takes data for its own after its exchange is over",
            GreenhouseRules.ONLY_ADDRESSED_REPLIES);
    static final Fault STUCK_OUTPUT = Fault.of(
            "stuck-actuator-output",
            Side.SLAVES,
            "the lowest output of each of a slave's actuators stays low",
            GreenhouseRules.ACTUATORS_FOLLOW);
    static final Fault SHORT_INTERVAL = Fault.of(
            "short-interval", Side.SLAVES, "a slave's timer runs out a fifth early", GreenhouseRules.ACTUATORS_FOLLOW);
    static final Fault LOW_BITS =
            Fault.of("sends-low-adc-bits", Side.SLAVES, "a slave sends the low eight bits of its converter");

    public static final List<Fault> ALL = List.of(
            EIGHT_BIT_DATA,
            FAST_MASTER,
            ROLL_BACKWARDS,
            FOREIGN_CODE,
            NO_RETRY,
            TWO_RETRIES,
            HASTY_RETRY,
            POLLS_ABSENT,
            WRONG_RELAY,
            NO_RELAY,
            WAITS_FOR_PC,
            SLOW_SLAVE,
            UNMARKED_REPLY,
            MISSES_ROLL,
            LATE_READING,
            TWO_VALUES,
            ANSWERS_ACTION,
            KEEPS_LISTENING,
            STUCK_OUTPUT,
            SHORT_INTERVAL,
            LOW_BITS);

    private GreenhouseFaults() {}
}
