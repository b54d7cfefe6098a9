package dev.busbench.margin.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.verdict.internal.Outcome;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** A search from 0 to 100 in steps of 25, around a specified value of 50. */
class MarginSearchTest {
    /** A search asks a profile only for its name. */
    private static final Profile PROFILE = (Profile) Proxy.newProxyInstance(
            Profile.class.getClassLoader(), new Class<?>[] {Profile.class}, (self, method, arguments) -> "any");

    private final List<Double> tried = new ArrayList<>();

    private Margin search(DoubleFunction<Outcome> device) {
        Settings settings = Settings.defaults(List.of(Setting.integer("size", "50", 0, 100, "")));
        RunOptions options =
                new RunOptions(List.of(PROFILE), Map.of("any", settings), Suite.PROTOCOL, Side.SLAVES, null, 1);
        return new MarginSearch(new Sweep("size", Scale.COUNT, 50, settings), new Range(0, 100, 5, 1), value -> {
                    tried.add(value);
                    return new Point(value, device.apply(value), List.of(), "");
                })
                .run(options, "test");
    }

    private static Outcome passIf(boolean works) {
        return works ? Outcome.PASS : Outcome.FAIL;
    }

    @Test
    void bothEndsAreFoundToTheResolutionAndNoValueIsTriedTwice() {
        Margin margin = search(value -> passIf(value >= 17 && value <= 61));

        assertThat(margin.verdict()).isEqualTo(Outcome.PASS);
        assertThat(margin.lower()).isEqualTo(new Margin.Limit(17, 16.0, 33));
        assertThat(margin.upper()).isEqualTo(new Margin.Limit(61, 62.0, 11));
        assertThat(tried).startsWith(50.0, 25.0, 75.0, 0.0, 100.0).doesNotHaveDuplicates();
    }

    @Test
    void aPassBeyondAFailureDoesNotWidenTheMargin() {
        assertThat(search(value -> passIf(value <= 61 || value == 100)).upper())
                .isEqualTo(new Margin.Limit(61, 62.0, 11));
    }

    @Test
    void aDeviceThatFallsShortHasANegativeMargin() {
        Margin margin = search(value -> passIf(value >= 58));

        assertThat(margin.describe())
                .containsExactly(
                        "fail at the specified size of 50",
                        "works down to 58; fails at 57; 8 short of the specified value",
                        "works up to 100; no failure was seen beyond it; margin at least 50");
    }

    @Test
    void anInconclusiveValueEndsTheStretchButIsNoFailure() {
        assertThat(search(value -> value <= 61 ? Outcome.PASS : Outcome.INCONCLUSIVE)
                        .upper())
                .isEqualTo(new Margin.Limit(61, null, 11));
    }

    @Test
    void aDeadDeviceHasNoLimits() {
        assertThat(search(value -> Outcome.FAIL).describe()).endsWith("no value passed");
    }

    @Test
    void aBenchErrorEndsTheSearchAndLeavesNoLimits() {
        Margin margin = search(value -> value == 75 ? Outcome.ERROR : Outcome.PASS);

        assertThat(tried).containsExactly(50.0, 25.0, 75.0);
        assertThat(margin.verdict()).isEqualTo(Outcome.ERROR);
        assertThat(margin.lower()).isNull();
        assertThat(margin.upper()).isNull();
    }
}
