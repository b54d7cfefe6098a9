package dev.busbench.suites.ring;

import dev.busbench.junit.Measurements;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingTimings;
import dev.busbench.rule.Judgement;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Nanos;

/** The three published sums of a scan's gaps. */
enum PublishedScan {
    FULL_8_MHZ("full scan at 8 MHz", RingScan.FULL, 30, 720),
    FULL_32_MHZ("full scan at 32 MHz", RingScan.FULL, 7.5, 180),
    DIGITAL_32_MHZ("digital scan at 32 MHz", RingScan.DIGITAL, 7.5, 60);

    final String title;
    final RingScan scan;
    final long gap;
    private final double sumMicros;

    PublishedScan(String title, RingScan scan, double gapMicros, double sumMicros) {
        this.title = title;
        this.scan = scan;
        this.gap = Nanos.micros(gapMicros);
        this.sumMicros = sumMicros;
    }

    void report(Measurements measurements) {
        measurements.report(title + ": gaps, published", Quantity.micros(sumMicros));
    }

    static void reportMeasured(String title, Judgement judgement, Measurements measurements) {
        measurements.report(
                title + ": gaps, measured",
                Quantity.nanos(
                        RingChecks.figure(judgement, RingTimings.SCAN_GAPS).mean()));
        measurements.report(
                title + ": time with its bytes, measured",
                Quantity.nanos(
                        RingChecks.figure(judgement, RingTimings.SCAN_TIME).mean()));
    }
}
