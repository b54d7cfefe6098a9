package dev.busbench.run.internal;

import dev.busbench.record.internal.AnswerRecord;
import dev.busbench.rule.Judgement;
import dev.busbench.timing.Distribution;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import java.util.List;
import java.util.Map;

/**
 * All that one test, or one checked capture, left behind.
 *
 * @param message why it did not pass; empty if it did
 * @param trace the wires; of a long capture, only the part worth drawing
 * @param timings the monitor's figures, then the test's own
 * @param files the text of each file that the test attached, by name
 */
public record Evidence(
        TestName test,
        Outcome outcome,
        String message,
        Trace trace,
        List<Annotation> annotations,
        Judgement judgement,
        List<Measurement> measurements,
        List<Distribution> timings,
        Map<String, String> files,
        List<AnswerRecord> answers) {}
