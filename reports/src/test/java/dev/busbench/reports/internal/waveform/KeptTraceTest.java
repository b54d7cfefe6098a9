package dev.busbench.reports.internal.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.reports.internal.Sample;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class KeptTraceTest {
    @Test
    void aTraceThatFitsInMemoryIsKeptWhole() {
        KeptTrace kept = new KeptTrace(new Sample("A").toggle(0, 0, 9990, 10).evidence(Outcome.PASS), 80);
        assertThat(Trace.of(kept).size()).isEqualTo(1000);
        assertThat(kept.remarks()).isEmpty();
    }

    @Test
    void aBusyLineKeepsItsStartTheViolationAndItsEndWhileASlowOneStaysWhole() {
        Sample sample = new Sample(100, "FAST", "SLOW").violation(50_000, "FAST");
        for (int i = 0; i < 10_000; i++) {
            sample.wires.change(10L * i, 0, Level.of(i % 2 == 1));
            sample.wires.change(10L * i, 1, Level.of(i / 1000 % 2 == 1));
        }
        KeptTrace kept = new KeptTrace(sample.evidence(Outcome.FAIL), 80);
        Trace stored = Trace.of(kept);
        Signal fast = stored.signal("FAST");
        assertThat(stored.size()).isLessThan(80);
        assertThat(stored.signal("SLOW").edges(Edge.EITHER)).hasSize(9);
        assertThat(fast.edges(Edge.EITHER)).contains(10, 49_990, 50_000, 50_010, 99_990);
        assertThat(LongStream.of(fast.edges(Edge.RISING))).allMatch(time -> time % 20 == 10);
        assertThat(List.of(fast.levelAt(25_000), fast.levelAt(75_000))).containsOnly(Level.UNKNOWN);
        assertThat(String.join(" ", kept.remarks())).contains("10,010 changes", "spilled", "keeps FAST only from");
    }
}
