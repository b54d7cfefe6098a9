package dev.busbench.suites.ring;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingSlave;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.Side;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures the master's clock, gaps and scan. */
@BenchTest(profile = RingProfile.NAME, dut = Side.MASTER, suite = Suite.TIMING)
class RingMasterTimingTest {
    @Test
    @DisplayName("clock rate, byte gaps, and the gaps of a scan beside the published ones")
    void timing(RingSlave slave, Settings settings, Analyzer analyzer, Measurements measurements) {
        RingChecks.scans(slave, 4);
        assertThat(analyzer.trace()).proves(RingRules.all().only(RingRules.CLOCK_RATE, RingRules.BYTE_GAP));
        if (settings.get(RingParameters.SCAN) != RingScan.NONE) {
            PublishedScan.reportMeasured("this master's scan", analyzer.judgement(), measurements);
            Stream.of(PublishedScan.values()).forEach(published -> published.report(measurements));
        }
    }
}
