package dev.busbench.profiles.greenhouse;

import dev.busbench.profile.Profiles;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code rs485-greenhouse}. */
public final class GreenhouseRules {
    private static final Declarations<Rule> RULES = new Declarations<>();

    public static final Rule CHARACTER_FORMAT = RULES.add(
            Rule.of("character-format", Side.BOTH, "the rate is within tolerance, and every stop bit is there")
                    .bitLevel());
    public static final Rule ADDRESS_MARKING =
            RULES.add(Rule.of("address-marking", Side.BOTH, "the ninth bit is set on addresses and on nothing else"));
    public static final Rule ROLL_CALL =
            RULES.add(Rule.of("roll-call", Side.MASTER, "a roll call goes through 1 to 4 in order"));
    public static final Rule CODE_BELONGS_TO_SLAVE =
            RULES.add(Rule.of("code-belongs-to-slave", Side.MASTER, "each code is one of the addressed slave's"));
    public static final Rule ONE_RETRY = RULES.add(
            Rule.of("one-retry", Side.MASTER, "an unanswered reading is repeated exactly once, after the wait"));
    public static final Rule SKIP_ABSENT_SLAVE =
            RULES.add(Rule.of("skip-absent-slave", Side.MASTER, "a slave that missed the roll call is not addressed"));
    public static final Rule SLAVE_ANSWERS = RULES.add(Rule.of(
            "slave-answers",
            Side.SLAVES,
            "a fitted slave confirms, and answers a reading in time with its address and one value"));
    public static final Rule ONLY_ADDRESSED_REPLIES =
            RULES.add(Rule.of("only-addressed-replies", Side.SLAVES, "there is no other reply"));
    public static final Rule ACTUATORS_FOLLOW =
            RULES.add(Rule.of("actuators-follow", Side.SLAVES, "the outputs match the latest action")
                    .live());
    public static final Rule PC_RELAY =
            RULES.add(Rule.of("pc-relay", Side.MASTER, "the PC gets the value that the slave gave"));

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = RULES.all();

    private GreenhouseRules() {}

    /** All ten. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("rs485-greenhouse"));
    }
}
