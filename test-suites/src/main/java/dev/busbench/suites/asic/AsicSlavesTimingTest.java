package dev.busbench.suites.asic;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.asic.AsicBus;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.Request;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures how promptly and how evenly the peripherals answer. */
@BenchTest(profile = AsicProfile.NAME, dut = Side.SLAVES, suite = Suite.TIMING)
class AsicSlavesTimingTest {
    /** Near the limit, and far enough from it for an analyzer to tell. */
    private static final double SHARE_OF_TOLERANCE = 0.75;

    @Test
    @DisplayName("reply latency and bit rate, with a slow and a fast master")
    void timing(AsicBus bus, Analyzer analyzer, Steps steps) {
        steps.step(
                "check each peripheral slowly",
                () -> bus.peripherals()
                        .forEach(address -> bus.sendOffRate(Request.check(address), -SHARE_OF_TOLERANCE)));
        steps.step(
                "check each peripheral fast",
                () -> bus.peripherals()
                        .forEach(address -> bus.sendOffRate(Request.check(address), SHARE_OF_TOLERANCE)));

        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.PERIPHERAL_ANSWERS, AsicRules.BIT_RATE));
    }
}
