package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameCutter;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.transport.Transport;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a capture's bytes into frames, in the order of their starts. */
final class FrameStream implements Transport.Listener {
    /** So many frames wait at most for one on the other wire that began before them. */
    private static final int MOST_WAITING = 10_000;

    private final Judging judging;
    private final Sink sink;
    private final long gap;
    private final long timeout;
    private final boolean isOnlyAsked;
    private final Wire master;

    /** The same wire, unless the sides may speak at once. */
    private final Wire slaves;

    private final Queue<Waiting> waiting = new PriorityQueue<>(
            Comparator.comparingLong((Waiting own) -> own.frame().start()));
    private @Nullable Side sender;

    /** The two sides of a UART may speak at once, so each has a row for its bytes. */
    private final Map<Side, String> rows = new EnumMap<>(Side.class);

    interface Sink {
        void frame(DeclaredFrame frame);

        /** Bytes before the first sure start of a frame. */
        void passedOver(DeclaredFrame bytes);

        /**
         * The stretch is over.
         *
         * @param heard every byte that began before this has been given
         * @param readUntil the same of every frame
         */
        void end(long heard, long readUntil);
    }

    private record Waiting(DeclaredFrame frame, boolean isPassedOver) {}

    private final class Wire {
        final FrameCutter cutter;
        long quietSince;
        boolean hasSoundFrame;
        boolean hasBytes;

        Wire(ProtocolSpec spec) {
            cutter = spec.framing()
                    .outOfStep(
                            spec.catalog().all(),
                            frame -> {
                                hasSoundFrame |= frame.isSound();
                                waiting.add(new Waiting(frame, false));
                            },
                            bytes -> waiting.add(new Waiting(bytes, true)));
        }

        void advanceTo(long time) {
            if (time - quietSince >= gap) {
                cutter.pause();
                if (time - quietSince >= timeout) {
                    cutter.close();
                }
            }
        }
    }

    FrameStream(Judging judging, ProtocolSpec spec, Sink sink) {
        this.judging = judging;
        this.sink = sink;
        boolean hasTwo = !spec.transport().marksFrames()
                && spec.transport().lines(spec.settings()).size() > 1;
        Stream.of(Side.values())
                .forEach(side -> rows.put(side, hasTwo ? spec.transport().line(side) + " bytes" : "bytes"));
        long latency = judging.hasRealEdges() ? 0 : judging.resolution();
        gap = spec.transport().marksFrames() ? Long.MAX_VALUE : spec.gap() + latency;
        timeout = spec.framing().timeout() + latency;
        master = new Wire(spec);
        boolean isDuplex = spec.framing().delimiting().isPresent()
                || !spec.catalog().messages().isEmpty();
        slaves = isDuplex ? new Wire(spec) : master;
        isOnlyAsked = isDuplex && spec.catalog().messages().isEmpty();
    }

    void begin(long time) {
        master.quietSince = time;
        slaves.quietSince = time;
    }

    /** Whether each side's frames are read by themselves, so that they may overlap. */
    boolean isDuplex() {
        return !slaves.equals(master);
    }

    private Wire of(Side side) {
        return side == Side.SLAVES ? slaves : master;
    }

    @Override
    public void next(TimedByte next) {
        master.advanceTo(next.start());
        if (isDuplex()) {
            slaves.advanceTo(next.start());
        } else if (sender != null && sender != next.sender()) {
            master.cutter.close();
        }
        sender = next.sender();
        Wire wire = of(next.sender());
        wire.quietSince = next.end();
        wire.hasBytes = true;
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(
                    rows.getOrDefault(next.sender(), "bytes"),
                    next.start(),
                    next.end(),
                    Hex.digits(next.value()),
                    !next.isSound()));
        }
        wire.cutter.add(next);
        if (isOnlyAsked && !slaves.hasBytes && master.hasSoundFrame) {
            // A device that only answers cannot be within a frame before its first request.
            slaves.cutter.close();
        }
        release(busySince());
    }

    private long busySince() {
        return Math.min(master.cutter.busySince(), slaves.cutter.busySince());
    }

    private void release(long until) {
        while (!waiting.isEmpty() && (waiting.element().frame().start() < until || waiting.size() > MOST_WAITING)) {
            Waiting next = waiting.remove();
            if (next.isPassedOver()) {
                sink.passedOver(next.frame());
            } else {
                sink.frame(next.frame());
            }
        }
    }

    @Override
    public boolean isInStep(Side side) {
        return of(side).hasSoundFrame;
    }

    @Override
    public void covering(int[] before) {
        master.cutter.covering(before);
    }

    @Override
    public void boundary(long time) {
        master.cutter.close();
        release(Long.MAX_VALUE);
    }

    @Override
    public void end(long time) {
        master.advanceTo(time);
        slaves.advanceTo(time);
        release(Long.MAX_VALUE);
        sink.end(time, Math.min(time, busySince()));
    }
}
