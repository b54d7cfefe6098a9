package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.rule.StartUp;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import dev.busbench.trace.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Hands a capture's frames to the exchange tracker, or judges them by themselves. */
public final class DeclaredMonitor implements EdgeSink {
    private final Judging judging;
    private final ProtocolSpec spec;
    private final FrameStream frames;
    private final EdgeSink decoder;
    private final ExchangeTracker<HeardFrame> tracker;
    private final MessageChecks messages;
    private final LayoutChecks layouts;
    private final Optional<RetryChecks> retries;
    private final boolean isOneWay;
    private final int wires;
    private final int signalLine;
    private final long longestStall;
    private final int longest;
    private final String replyLine;
    private final Deque<Trace.TimedNote> startUps = new ArrayDeque<>();
    private long endedAt;
    private long clockedAt;
    private boolean hasBegun;

    public DeclaredMonitor(Judging judging, ProtocolSpec spec, List<RuleSpec.Signal> signals) {
        this.judging = judging;
        this.spec = spec;
        wires = spec.transport().lines(spec.settings()).size();
        isOneWay = spec.transport().captured(spec.settings()) != Side.BOTH;
        signalLine = spec.first(RuleSpec.Retry.class)
                .flatMap(RuleSpec.Retry::signal)
                .map(signal -> wires + signals.indexOf(signal))
                .orElse(-1);
        longestStall = spec.transport().marksFrames() ? spec.window() : Long.MAX_VALUE;
        replyLine = spec.transport().line(Side.SLAVES);
        DeclaredDialect dialect = new DeclaredDialect(judging, spec);
        tracker = new ExchangeTracker<>(judging, dialect, dialect.rules());
        messages = new MessageChecks(judging, spec);
        layouts = new LayoutChecks(judging, spec);
        retries = spec.rules(RuleSpec.Retry.class).entrySet().stream()
                .findFirst()
                .map(rule -> new RetryChecks(judging, spec, rule.getKey(), rule.getValue()));
        retries.ifPresent(tracker::countRetries);
        longest = spec.framing()
                .widest(spec.catalog().all().stream()
                        .mapToInt(Layout::longest)
                        .max()
                        .orElseThrow());
        frames = new FrameStream(judging, spec, new Frames());
        decoder = spec.transport().decoder(judging, frames);
    }

    @Override
    public void change(long time, int line, Level level) {
        if (!hasBegun) {
            hasBegun = true;
            frames.begin(time);
            tracker.begin(time);
        }
        if (line < wires) {
            clockedAt = line == 0 ? time : clockedAt;
            decoder.change(time, line, level);
        } else if (line == signalLine) {
            retries.ifPresent(own -> own.signal(time, level));
        }
    }

    /** A board that is off or in reset owes no message. */
    @Override
    public void note(long time, Note note) {
        if (note instanceof StartUp) {
            startUps.add(new Trace.TimedNote(time, note));
        }
    }

    /** A frame is known only some time after its end, so notes wait for the frames before them. */
    private void noteUpTo(long time) {
        while (!startUps.isEmpty() && startUps.element().time() <= time) {
            Trace.TimedNote next = startUps.remove();
            if (next.note().equals(new StartUp(true))) {
                messages.stop(next.time(), next.time());
            } else {
                messages.restart(next.time());
            }
        }
    }

    @Override
    public void end(long time) {
        endedAt = time;
        decoder.end(time);
    }

    private final class Frames implements FrameStream.Sink {
        @Override
        public void frame(DeclaredFrame frame) {
            noteUpTo(frame.start());
            HeardFrame heard = HeardFrame.of(frame);
            if (heard.sender() == Side.SLAVES && !spec.catalog().messages().isEmpty()) {
                List<Layout> due = due(frame);
                if (!spec.catalog().isReply(frame, due)) {
                    messages.check(frame);
                    return;
                }
                messages.follow(frame, frame.read(Side.SLAVES, due));
            }
            if (isOneWay) {
                Optional<FrameContent> content = frame.read(heard.sender(), List.of());
                judging.transaction(() -> content.map(FrameContent::toString).orElse("a damaged frame"));
                String text = layouts.check(frame, heard.sender(), content);
                Transactions.label(judging, frame.start(), frame.end(), () -> text, content.isEmpty());
            } else if (heard.sender() == Side.SLAVES && frames.isDuplex() && isUnderWay(frame)) {
                layouts.check(frame, Side.SLAVES, frame.read(Side.SLAVES, List.of()));
                judging.findings(FrameRules.REPLY_MATCHES)
                        .fail(
                                frame.start(),
                                replyLine,
                                () -> "the bytes " + frame.hex()
                                        + " began before the request had ended, so they cannot answer it");
            } else {
                tracker.add(heard, heard.sender());
            }
        }

        /** A device may answer at a request's CR, before its LF. */
        private boolean isUnderWay(DeclaredFrame frame) {
            HeardFrame request = tracker.awaited();
            return request != null && frame.start() < request.end() - 2 * spec.byteTime() - judging.resolution();
        }

        /** A reply that is late is still one, but bytes that fit nothing are taken for it only in time. A frame that was under way is none. */
        private List<Layout> due(DeclaredFrame frame) {
            HeardFrame request = tracker.awaited();
            return request == null
                            || isUnderWay(frame)
                            || (frame.fits().isEmpty() && tracker.hasClosed(request, frame.start()))
                    ? List.of()
                    : request.asRequest()
                            .map(own -> spec.catalog().due(own.layout()))
                            .orElse(List.of());
        }

        @Override
        public void passedOver(DeclaredFrame bytes) {
            tracker.passedOver(bytes.start(), bytes.end(), bytes.bytes().size(), longest);
        }

        @Override
        public void end(long heard, long readUntil) {
            if (heard < endedAt && endedAt - clockedAt > longestStall) {
                CoverageLog.of(judging)
                        .leftOut(heard, replyLine, () -> "the clock stopped inside the transfer, which never ended");
            }
            tracker.end(readUntil, endedAt);
            if (spec.transport().captured(spec.settings()) != Side.MASTER) {
                noteUpTo(endedAt);
                messages.stop(readUntil, heard);
            }
        }
    }
}
