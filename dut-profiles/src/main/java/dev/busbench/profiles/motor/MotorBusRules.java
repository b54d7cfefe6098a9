package dev.busbench.profiles.motor;

import static dev.busbench.rule.Side.BOTH;
import static dev.busbench.rule.Side.MASTER;
import static dev.busbench.rule.Side.SLAVES;

import dev.busbench.profile.Profiles;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code pic-motor-bus}: the ten published ones, and five for the master. */
public final class MotorBusRules {
    private static final Declarations<Rule> RULES = new Declarations<>();

    public static final Rule SINGLE_MASTER =
            RULES.add(Rule.of("single-master", BOTH, "there is no traffic but the known master's")
                    .numbered(1)
                    .live());
    public static final Rule MASTER_CLOCKS =
            RULES.add(Rule.of("master-clocks", SLAVES, "CLK reads as the master drives it")
                    .numbered(2)
                    .live());
    public static final Rule MASTER_STARTS_STOPS = RULES.add(
            Rule.of("master-starts-stops", BOTH, "CLK and DIN rest in state 11").numbered(3));
    public static final Rule MASTER_FRAMES =
            RULES.add(Rule.of("master-frames", SLAVES, "IO1 and IO2 read as the master drives them")
                    .numbered(4)
                    .live());
    public static final Rule UNIQUE_ADDRESSES = RULES.add(
            Rule.of("unique-addresses", SLAVES, "a scan finds just the address list, and a call moves one motor")
                    .numbered(5)
                    .live());
    public static final Rule SLAVE_FOLLOWS_FRAMING = RULES.add(
            Rule.of("slave-follows-framing", SLAVES, "an address outside state 00 gets no ACK and moves no motor")
                    .numbered(6)
                    .live());
    public static final Rule ACK_WHEN_CALLED =
            RULES.add(Rule.of("ack-when-called", SLAVES, "a call to a fitted slave gets its ACK")
                    .numbered(7));
    public static final Rule ALL_SLAVES_LISTEN = RULES.add(
            Rule.of("all-slaves-listen", SLAVES, "a slave answers right after another's call or an aborted one")
                    .numbered(8)
                    .live());
    public static final Rule SILENT_UNLESS_CALLED =
            RULES.add(Rule.of("silent-unless-called", SLAVES, "no slave answers an address that is not its own")
                    .numbered(9));
    public static final Rule ACK_ONLY = RULES.add(
            Rule.of("ack-only", SLAVES, "slaves pull DIN low in state 01 alone").numbered(10));
    public static final Rule ALARM_ON_MISSING_ACK =
            RULES.add(Rule.of("alarm-on-missing-ack", MASTER, "a bad ACK brings the alarm in time, and no command"));
    public static final Rule NO_FALSE_ALARM =
            RULES.add(Rule.of("no-false-alarm", MASTER, "nothing but a bad ACK brings the alarm"));
    public static final Rule FRAMING_ORDER =
            RULES.add(Rule.of("framing-order", MASTER, "the states come in order, each with its number of clocks"));
    public static final Rule CLOCK_PERIOD =
            RULES.add(Rule.of("clock-period", MASTER, "clock edges within a byte are evenly spaced, at the set rate"));
    public static final Rule VALID_COMMAND =
            RULES.add(Rule.of("valid-command", MASTER, "every byte that the master sends is a defined one"));

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = RULES.all();

    private MotorBusRules() {}

    /** All fifteen. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("pic-motor-bus"));
    }
}
