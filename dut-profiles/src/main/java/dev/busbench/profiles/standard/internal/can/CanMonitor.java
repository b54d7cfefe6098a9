package dev.busbench.profiles.standard.internal.can;

import dev.busbench.decode.internal.can.BitrateFinder;
import dev.busbench.decode.internal.can.CanDecoder;
import dev.busbench.decode.internal.can.CanFrame;
import dev.busbench.decode.internal.can.CanReceiver;
import dev.busbench.profiles.standard.internal.AutoRate;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Glitches;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Note;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Judges the frames of a CAN bus. Each is a transaction. */
final class CanMonitor implements EdgeSink, CanReceiver.Listener {
    private static final String LINE = CanSheet.CAN.name();
    /** With fewer samples to a bit, a lawful frame may be misread. */
    private static final double FEWEST_SAMPLES = 3;

    private static final int INTERMISSION = 3;
    /** Over fewer, one edge's jitter outweighs the rate. */
    private static final int FEWEST_BITS = 12;

    /** A frame may start in the intermission's third bit, and the ACK that the end is counted from comes late. */
    private static final double LEAST_INTERMISSION = 1.4;

    private final Judging judging;
    private final CanTraffic traffic;
    private final CanReceiver receiver;
    private final CanReceiver.@Nullable Listener labels;
    private final Gauge rateError;
    private final BusLoad load;
    private final Glitches glitches;
    private final double bitTime;
    private final double resolution;
    private boolean isStarted;
    private boolean hasFrame;

    /** Whether the last frame had a fault, which explains an error flag. */
    private boolean isFlagDue;

    private long lastEnd = Long.MIN_VALUE;
    private long cutAt = Long.MAX_VALUE;

    CanMonitor(Judging judging, CanTraffic traffic) {
        this.traffic = traffic;
        this.judging = judging;
        double bitrate = CanSheet.bitrate(judging.settings());
        bitTime = 1e9 / bitrate;
        resolution = (double) judging.resolution();
        receiver = new CanReceiver(bitrate, judging.settings().get(CanSheet.DATA_BITRATE), judging.resolution(), this);
        labels = judging.wantsAnnotations() ? new CanDecoder.Frames(word -> judging.annotate(word.annotation())) : null;
        rateError = new Gauge(CanSheet.RATE_ERROR, judging, 100 * resolution / (bitTime * 50));
        load = new BusLoad(judging);
        glitches = new Glitches(judging, LINE, "the bus", 20 * bitTime);
    }

    @Override
    public void change(long time, int channel, Level level) {
        if (!isStarted) {
            load.start(time);
        }
        isStarted = true;
        receiver.change(time, level);
    }

    @Override
    public void end(long time) {
        receiver.end(time);
        judging.betweenTransactions();
        load.end(time);
        traffic.end(Math.min(time, cutAt));
    }

    @Override
    public void note(long time, Note note) {
        traffic.note(time, note);
    }

    @Override
    public void frame(CanFrame frame) {
        if (labels != null) {
            labels.frame(frame);
        }
        judging.betweenTransactions();
        load.busy(frame.start(), frame.end() + Math.round(INTERMISSION * bitTime));
        hasFrame = true;
        CanFrame.Fault fault = frame.fault();
        isFlagDue = fault != null;
        boolean isAnswered = has(frame, CanFrame.Kind.ACK) || has(frame, CanFrame.Kind.NACK);
        if (fault == null && !isAnswered) {
            CoverageLog.of(judging).cut(frame.start(), LINE);
            cutAt = frame.start();
            return;
        }
        cutAt = Long.MAX_VALUE;
        judging.transactionBegins(() -> identifier(frame));
        boolean isCoarse = FEWEST_SAMPLES * resolution > (has(frame, CanFrame.Kind.BRS) ? dataBitTime() : bitTime);
        if (lastEnd != Long.MIN_VALUE
                && (double) (frame.start() - lastEnd) + resolution < LEAST_INTERMISSION * bitTime) {
            report(CanSheet.FORM, isCoarse, frame.start(), "the frame starts inside the intermission");
        }
        lastEnd = fault == null ? frame.end() : Long.MIN_VALUE;
        if (frame.isVerified()) {
            verified(frame, isCoarse);
        }
        if (fault == null) {
            judging.findings(CanSheet.FORM).pass();
        } else if (fault.flaw() != CanFrame.Flaw.ACK || !frame.isVerified()) {
            broken(fault, isCoarse);
        }
        passOn(frame);
        Labels.transaction(judging, frame.start(), frame.end(), () -> identifier(frame));
    }

    private void passOn(CanFrame frame) {
        if (CanTraffic.NONE.equals(traffic)) {
            return;
        }
        if (!frame.isVerified()) {
            traffic.damage(frame.start(), frame.end());
            return;
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int id = 0;
        boolean isExtended = false;
        for (CanFrame.Field field : frame.fields()) {
            if (field.kind() == CanFrame.Kind.DATA) {
                data.write(field.value());
            } else if (field.kind() == CanFrame.Kind.ID) {
                id = field.value();
                isExtended = field.bits() > 11;
            }
        }
        boolean isTaken = frame.fault() == null && has(frame, CanFrame.Kind.ACK);
        traffic.frame(new CanTraffic.Heard(
                frame.start(),
                frame.end(),
                id,
                isExtended,
                has(frame, CanFrame.Kind.REMOTE),
                data.toByteArray(),
                isTaken));
    }

    private void verified(CanFrame frame, boolean isCoarse) {
        judging.findings(CanSheet.STUFFING).pass();
        judging.findings(CanSheet.CRC).pass();
        if (has(frame, CanFrame.Kind.ACK)) {
            judging.findings(CanSheet.ACK).pass();
        } else if (has(frame, CanFrame.Kind.NACK)) {
            report(CanSheet.ACK, isCoarse, frame.start(), "no node acknowledged the frame");
        }
        CanFrame.Span whole = frame.nominal();
        CanFrame.Span alone = new CanFrame.Span(
                whole.nanos() - frame.header().nanos(),
                whole.bits() - frame.header().bits());
        // Where the winner of an arbitration takes over, the edges move by the delay between two nodes.
        if (alone.bits() >= FEWEST_BITS && !has(frame, CanFrame.Kind.BRS)) {
            measure(frame.start(), alone, bitTime);
        } else if (whole.bits() >= 2 * FEWEST_BITS) {
            measure(frame.start(), whole, bitTime);
        }
        if (frame.data().bits() > 0
                && judging.settings().get(CanSheet.DATA_BITRATE).isEmpty()
                && !BitrateFinder.isUsual(Math.rint(1e9 / dataBitTime()))) {
            AutoRate.unusual(judging, CanSheet.DATA_BITRATE, 1e9 / dataBitTime(), CanSheet.CAN, frame.start());
        } else {
            measure(frame.start(), frame.data(), dataBitTime());
        }
    }

    private double dataBitTime() {
        return 1e9 / receiver.dataBitrate().orElse(1e9 / bitTime);
    }

    private void measure(long at, CanFrame.Span span, double nominal) {
        if (span.bits() >= FEWEST_BITS) {
            double nanos = (double) span.nanos();
            rateError.add(at, LINE, Math.abs(nominal * span.bits() / nanos - 1) * 100, resolution / nanos * 100);
        }
    }

    private void broken(CanFrame.Fault fault, boolean isCoarse) {
        long at = fault.start();
        switch (fault.flaw()) {
            case STUFFING ->
                report(CanSheet.STUFFING, isCoarse, at, "six equal bits came, which may be another node's error flag");
            case STUFF_COUNT ->
                report(CanSheet.STUFFING, isCoarse, at, "the frame has another number of stuff bits than it says");
            case FORM ->
                report(
                        CanSheet.FORM,
                        isCoarse,
                        at,
                        "a bit of fixed level has the other one, which may be another node's error flag");
            case CRC -> report(CanSheet.CRC, isCoarse, at, "the CRC is wrong");
            case ACK -> report(CanSheet.ACK, isCoarse, at, "an error flag follows an empty ACK slot");
            case DATA_BITRATE ->
                CoverageLog.of(judging)
                        .leftOut(
                                at,
                                LINE,
                                () ->
                                        "no data bit rate gives this FD frame a right CRC; give it with --set data-bitrate=RATE");
        }
    }

    private void report(Rule rule, boolean isCoarse, long at, String message) {
        judging.findings(rule).check(false, isCoarse, at, LINE, () -> message, dataBitTime() / 8);
    }

    @Override
    public void errorFlag(long start, long end) {
        if (labels != null) {
            labels.errorFlag(start, end);
        }
        load.busy(start, end);
        lastEnd = Long.MIN_VALUE;
        traffic.damage(start, end);
        if (!isFlagDue) {
            report(CanSheet.FORM, FEWEST_SAMPLES * resolution > bitTime, start, "a node sent an error flag");
        }
    }

    @Override
    public void overloadFlag(long start, long end) {
        if (labels != null) {
            labels.overloadFlag(start, end);
        }
        load.busy(start, end);
        lastEnd = Long.MIN_VALUE;
        traffic.overload(start, end);
        // The flags of all nodes add up to twelve bits at most.
        if ((double) (end - start) > 13 * bitTime + resolution) {
            report(CanSheet.FORM, false, start, "the bus was dominant for " + Nanos.format((double) (end - start)));
        }
    }

    @Override
    public void strayBits(long start) {
        report(CanSheet.FORM, FEWEST_SAMPLES * resolution > bitTime, start, "an overload delimiter has a dominant bit");
    }

    @Override
    public void glitch(long start) {
        glitches.add(start, start);
    }

    @Override
    public void skipped(long start) {
        traffic.damage(start, start);
        if (hasFrame) {
            CoverageLog.of(judging)
                    .leftOut(start, LINE, () -> "the bus is never idle among these edges, and they form no frame");
        } else {
            CoverageLog.of(judging).cut(start, LINE);
        }
        hasFrame = true;
    }

    private static boolean has(CanFrame frame, CanFrame.Kind kind) {
        for (CanFrame.Field field : frame.fields()) {
            if (field.kind() == kind) {
                return true;
            }
        }
        return false;
    }

    private static String identifier(CanFrame frame) {
        return frame.fields().stream()
                .filter(field -> field.kind() == CanFrame.Kind.ID)
                .findFirst()
                .map(id -> (id.bits() > 11 ? "id 0x%08X" : "id 0x%03X").formatted(id.value()))
                .orElse("no whole id");
    }
}
