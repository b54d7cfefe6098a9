package dev.busbench.reports.internal.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.format.Captures;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.reports.internal.Sample;
import dev.busbench.reports.internal.folder.TraceFile;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleExcerptTest {
    @Test
    void aFailedStepShowsTheLastLinesAsText() throws Exception {
        Evidence evidence = talking(new Sample()).evidence(Outcome.FAIL);
        assertThat(text(evidence))
                .contains("line 99.", "line 91.", "91 earlier", "<script>")
                .doesNotContain("line 50.");
        assertThat(Excerpt.of(evidence).span().to()).isEqualTo(200_000);
    }

    @Test
    void aViolationShowsTheLinesAroundIt() throws Exception {
        Sample sample = talking(new Sample("A").toggle(0, 0, 100_000, 100)).violation(50_500, "A");
        assertThat(text(sample.evidence(Outcome.FAIL)))
                .contains("line 45.", "line 53.")
                .doesNotContain("line 99.");
    }

    @Test
    void ofABoardsManyPinsOnlyThoseThatEverChangeAreDrawn() {
        Sample sample = new Sample(IntStream.range(0, 70).mapToObj(i -> "D" + i).toArray(String[]::new));
        IntStream.range(0, 70).forEach(pin -> sample.wires.change(0, pin, Level.LOW));
        sample.wires.change(10, 13, Level.HIGH);
        assertThat(talking(sample).excerpt().trace().channels())
                .extracting(Channel::name)
                .containsExactly("D13");
    }

    @Test
    void aConsoleAloneIsStoredAndLoadsAgain(@TempDir Path folder) throws Exception {
        Evidence evidence = talking(new Sample()).evidence(Outcome.PASS);
        Path file = folder.resolve("console.vcd");
        WholeFile.write(file, out -> TraceFile.write(evidence, out));
        Trace read = Trace.of(Captures.open(file));
        assertThat(List.of(evidence.trace().start(), read.start(), read.end())).containsExactly(0L, 0L, 200_000L);
        assertThat(file).content().contains("#7000\nsline\\0407. c\n");
    }

    private static Sample talking(Sample sample) {
        IntStream.range(0, 100)
                .forEach(i -> sample.labels.add(
                        new Annotation(Rows.CONSOLE, 1000L * i, 1000L * i + 100, "line " + i + ".", false)));
        sample.labels.add(new Annotation(Rows.TYPED, 100_000, 100_000, "<script>$end é\0".repeat(500), false));
        sample.wires.end(200_000);
        return sample;
    }

    private static String text(Evidence evidence) throws Exception {
        return Sample.parse(Waveform.svg(evidence)).getDocumentElement().getTextContent();
    }
}
