package dev.busbench.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.junit.Suite;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.reports.internal.waveform.Excerpt;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;

/** Builds evidence by hand. */
public final class Sample {
    public static final String HOSTILE = "<script>alert('x')</script> & \"]]> \0\033\uD800\uFFFF µ\nnext";
    static final TestName NAME = new TestName("id", "", HOSTILE, "sample", Suite.PROTOCOL, Side.BOTH);

    public final TraceRecorder wires;
    public final List<Annotation> labels = new ArrayList<>();
    private final List<RuleResult> rules = new ArrayList<>();
    private final List<Distribution> timings = new ArrayList<>();

    public Sample(String... lines) {
        this(Integer.MAX_VALUE, lines);
    }

    public Sample(int mostInMemory, String... lines) {
        wires = new TraceRecorder(Stream.of(lines).map(Channel::exact).toList(), mostInMemory);
    }

    public static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    public Sample toggle(int channel, long from, long to, long step) {
        for (long time = from; time <= to; time += step) {
            wires.change(time, channel, Level.of((time - from) / step % 2 == 1));
        }
        return this;
    }

    public Sample transaction(long from, long to) {
        labels.add(new Annotation(Annotation.TRANSACTIONS, from, to, HOSTILE, false));
        return this;
    }

    public Sample violation(long at, String line) {
        List<Violation> places = List.of(new Violation(at, line, HOSTILE, HOSTILE));
        rules.add(new RuleResult(Rule.of("quiet", Side.BOTH, HOSTILE), Verdict.FAIL, 1, 1, places, List.of()));
        return this;
    }

    public Sample lateAt(long time) {
        Tally tally = new Tally(HOSTILE, Limits.atMost(Quantity.nanos(5)), 0);
        tally.add(0, 1);
        tally.add(time, 9);
        timings.add(tally.distribution());
        return this;
    }

    public Evidence evidence(Outcome outcome) {
        return new Evidence(
                NAME,
                new Ruling(outcome, List.of(HOSTILE), List.of()),
                List.of(),
                wires.trace(),
                labels,
                new Judgement(labels.size(), rules, timings, 0),
                List.of(),
                timings,
                Map.of(),
                List.of());
    }

    public Excerpt excerpt() {
        return Excerpt.of(evidence(Outcome.FAIL));
    }
}
