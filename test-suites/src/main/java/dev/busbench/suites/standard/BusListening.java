package dev.busbench.suites.standard;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.profiles.standard.internal.Datasheet;
import dev.busbench.timing.Verdict;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The one test of a standard bus. The trace is judged when it ends. */
abstract class BusListening {
    @Test
    @DisplayName("the bus keeps to its standard")
    void listen(Clock clock, Settings settings, Analyzer analyzer) {
        clock.sleep(settings.get(Datasheet.BOOT) + settings.get(Datasheet.WATCH));
        if (analyzer.judgement().transactions() == 0 && analyzer.judgement().verdict() != Verdict.FAIL) {
            throw new InconclusiveException(
                    "the bus carried no whole transaction; the harness only listens, for the time in 'watch'");
        }
    }
}
