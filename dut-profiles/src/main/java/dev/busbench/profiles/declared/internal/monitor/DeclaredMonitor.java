package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.exchange.internal.ExchangeTracker;
import dev.busbench.profiles.declared.internal.frame.Framer;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.transport.Transport;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a capture into frames, and hands them to the exchange tracker. */
public final class DeclaredMonitor implements EdgeSink {
    private final Judging judging;
    private final EdgeSink decoder;
    private final Framer framer;
    private final ExchangeTracker<HeardFrame> tracker;
    private final Optional<RetryChecks> retries;
    private final int wires;
    private final int signalLine;
    private final long gap;
    private final long longestStall;
    private final String replyLine;
    private long endedAt;
    private long clockedAt;
    private boolean hasSoundFrame;
    private long quietSince = Long.MIN_VALUE;
    private @Nullable Side sender;

    public DeclaredMonitor(Judging judging, ProtocolSpec spec, List<RuleSpec.Signal> signals) {
        this.judging = judging;
        wires = spec.transport().lines().size();
        signalLine = spec.first(RuleSpec.Retry.class)
                .flatMap(RuleSpec.Retry::signal)
                .map(signal -> wires + signals.indexOf(signal))
                .orElse(-1);
        gap = spec.transport().marksFrames()
                ? Long.MAX_VALUE
                : spec.gap() + (judging.hasRealEdges() ? 0 : judging.resolution());
        longestStall = spec.transport().marksFrames() ? spec.window() : Long.MAX_VALUE;
        replyLine = spec.transport().line(Side.SLAVES);
        DeclaredDialect dialect = new DeclaredDialect(judging, spec);
        tracker = new ExchangeTracker<>(judging, dialect, dialect.rules());
        retries = spec.rules(RuleSpec.Retry.class).entrySet().stream()
                .findFirst()
                .map(rule -> new RetryChecks(judging, spec, rule.getKey(), rule.getValue()));
        retries.ifPresent(tracker::countRetries);
        int longest = spec.catalog().all().stream()
                .mapToInt(layout -> layout.size(layout.mostVariable()))
                .max()
                .orElseThrow();
        framer = Framer.outOfStep(
                spec.catalog().all(),
                frame -> {
                    hasSoundFrame |= frame.isSound();
                    HeardFrame heard = HeardFrame.of(frame);
                    tracker.add(heard, heard.sender());
                },
                lost -> tracker.passedOver(
                        lost.start(), lost.end(), lost.bytes().size(), longest));
        decoder = spec.transport().decoder(judging, new Bytes());
    }

    @Override
    public void change(long time, int line, Level level) {
        if (quietSince == Long.MIN_VALUE) {
            quietSince = time;
            tracker.begin(time);
        }
        if (line < wires) {
            clockedAt = line == 0 ? time : clockedAt;
            decoder.change(time, line, level);
        } else if (line == signalLine) {
            retries.ifPresent(own -> own.signal(time, level));
        }
    }

    @Override
    public void end(long time) {
        endedAt = time;
        decoder.end(time);
    }

    private final class Bytes implements Transport.Listener {
        @Override
        public void next(TimedByte next) {
            if (next.start() - quietSince >= gap || (sender != null && sender != next.sender())) {
                framer.close();
            }
            sender = next.sender();
            quietSince = next.end();
            if (judging.wantsAnnotations()) {
                judging.annotate(
                        new Annotation("bytes", next.start(), next.end(), Hex.digits(next.value()), !next.isSound()));
            }
            framer.add(next);
        }

        @Override
        public boolean isInStep() {
            return hasSoundFrame;
        }

        @Override
        public void boundary(long time) {
            framer.close();
        }

        @Override
        public void end(long time) {
            if (time - quietSince >= gap) {
                framer.close();
            }
            if (time < endedAt && endedAt - clockedAt > longestStall) {
                CoverageLog.of(judging)
                        .leftOut(time, replyLine, () -> "the clock stopped inside the transfer, which never ended");
            }
            tracker.end(Math.min(time, framer.busySince()), endedAt);
        }
    }
}
