package dev.busbench.suites.ring;

import dev.busbench.input.Names;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.ring.RingBus;
import dev.busbench.profiles.ring.RingCodec;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Side;
import dev.busbench.trace.Trace;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks that the slave keeps up, and puts the published scan times beside those on the wire. */
@BenchTest(profile = RingProfile.NAME, dut = Side.SLAVES, suite = Suite.TIMING)
class RingSlavesTimingTest {
    @Test
    @DisplayName("replies are ready after the least gap")
    void keepsUp(RingBus bus) {
        for (int value : RingChecks.PATTERNS) {
            int get = RingCodec.get(RingChecks.OR00);
            int[] replies =
                    bus.send(RingCodec.high(value), RingCodec.low(value), RingCodec.load(RingChecks.OR00), get, get);
            RingChecks.same("OR00 straight after its load", replies[replies.length - 1], value);
        }
    }

    @Test
    @DisplayName("the gaps of a scan, published and measured")
    void scanTimes(RingBus bus, Analyzer analyzer, Settings settings, Measurements measurements) {
        // A slave at 8 MHz is hurried by the scans for 32 MHz. Every value is 0, so a byte that it misses does no harm.
        bus.write(RingChecks.OR00, 0);
        for (PublishedScan published : PublishedScan.values()) {
            Trace trace = analyzer.record(() -> analyzer.provoke(
                    published.title, Set.of(RingRules.BYTE_GAP), () -> bus.scan(published.scan, published.gap)));
            Judge judge = Judge.of(new RingProfile())
                    .settings(settings.with(RingParameters.SCAN.name(), Names.of(published.scan)));
            published.report(measurements);
            PublishedScan.reportMeasured(published.title, judge.judge(trace), measurements);
        }
        bus.write(RingChecks.OR00, 1);
        RingChecks.same("OR00 after the scans", bus.read(RingChecks.OR00), 1);
    }
}
