package dev.busbench.profiles.standard.internal.ws281x;

import dev.busbench.decode.internal.ws281x.ColourOrder;
import dev.busbench.decode.internal.ws281x.Ws281xDecoder;
import dev.busbench.decode.internal.ws281x.Ws281xReceiver;
import dev.busbench.output.internal.Plural;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times the pulses sent to a string of LEDs. A frame, from one pause to the next, is a transaction. */
final class Ws281xMonitor implements EdgeSink, Ws281xReceiver.Listener {
    private static final String LINE = Ws281xSheet.DIN.name();
    private static final long NONE = Long.MIN_VALUE;
    /** Some chips latch after little more than this, so a longer low is judged as a reset and not as a bit's. */
    private static final long PAUSE = 5_000;

    private final Judging judging;
    private final Ws281xReceiver receiver;
    private final Ws281xReceiver.@Nullable Listener labels;
    private final Gauge zeroHigh;
    private final Gauge oneHigh;
    private final Gauge zeroLow;
    private final Gauge oneLow;
    private final Gauge reset;
    private final int bitsPerLed;
    private final long threshold;
    private final long resolution;
    /** Whether a lawful level may fall between two samples. */
    private final boolean mayHaveLost;

    private long highSince = NONE;
    private boolean isStarted;
    private boolean isEnding;
    private long frameStart;
    private long lastFall = NONE;
    private boolean lastBit;
    private boolean isLastSure;
    private long bits;
    private boolean isWhole;

    Ws281xMonitor(Judging judging) {
        this.judging = judging;
        zeroHigh = new Gauge(Ws281xSheet.T0H, judging);
        oneHigh = new Gauge(Ws281xSheet.T1H, judging);
        zeroLow = new Gauge(Ws281xSheet.T0L, judging);
        oneLow = new Gauge(Ws281xSheet.T1L, judging);
        reset = new Gauge(Ws281xSheet.RESET, judging);
        ColourOrder order = judging.settings().get(Ws281xSheet.ORDER);
        bitsPerLed = order.bits();
        threshold = Ws281xSheet.threshold(judging.settings());
        resolution = judging.resolution();
        mayHaveLost = Stream.of(zeroHigh, oneLow)
                .anyMatch(gauge -> gauge.limits().min() > 0 && gauge.verdictOf(0) == Verdict.INCONCLUSIVE);
        for (Gauge gauge : List.of(zeroHigh, oneHigh, zeroLow, oneLow, reset)) {
            if (mayHaveLost) {
                gauge.doubtFailures();
            }
            if (!judging.settings().isChosen(Ws281xSheet.CHIP)) {
                gauge.remark("if the LEDs are no WS2812B, name them with --set chip=NAME");
            }
        }
        double longestLow = DoubleStream.of(
                        zeroLow.limits().max(), oneLow.limits().max())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        receiver = new Ws281xReceiver(threshold, Math.max(PAUSE, (long) longestLow + resolution + 1), this);
        labels = judging.wantsAnnotations()
                ? new Ws281xDecoder.Colours(order, threshold, resolution, word -> judging.annotate(word.annotation()))
                : null;
        judging.betweenTransactions();
    }

    @Override
    public void change(long time, int channel, Level level) {
        receiver.change(time, level);
        highSince = level == Level.HIGH && isStarted ? time : NONE;
        isStarted = true;
    }

    @Override
    public void end(long time) {
        isEnding = true;
        if (highSince != NONE && time - highSince > PAUSE) {
            oneHigh.add(highSince, time, LINE);
        }
        receiver.end(time);
    }

    @Override
    public void bit(long rise, long fall, boolean bit, Ws281xReceiver.Sync sync) {
        if (labels != null) {
            labels.bit(rise, fall, bit, sync);
        }
        if (bits == 0) {
            frameStart = rise;
            isWhole = sync != Ws281xReceiver.Sync.NONE;
            judging.transactionBegins(() -> "LED " + (bits / bitsPerLed + 1));
        }
        lowBefore(rise);
        // A pulse within a sample of the threshold may be either bit, and is judged as the one that suits it better.
        boolean isSure = Math.abs(fall - rise - threshold) >= resolution;
        Verdict asZero = zeroHigh.verdictOf(fall - rise);
        boolean isOne = (isSure || oneHigh.verdictOf(fall - rise) == asZero) ? bit : asZero == Verdict.FAIL;
        (isOne ? oneHigh : zeroHigh).add(rise, fall, LINE);
        lastFall = fall;
        lastBit = isOne;
        isLastSure = isSure;
        bits++;
    }

    private void lowBefore(long rise) {
        if (lastFall != NONE) {
            Gauge own = lastBit ? oneLow : zeroLow;
            boolean isOther = !isLastSure && own.verdictOf(rise - lastFall) == Verdict.FAIL;
            (lastBit != isOther ? oneLow : zeroLow).add(lastFall, rise, LINE);
        }
        lastFall = NONE;
    }

    @Override
    public void reset(long start, long end) {
        if (labels != null) {
            labels.reset(start, end);
        }
        boolean isCut = isEnding && reset.verdictOf(end - start) != Verdict.PASS;
        if (!isCut) {
            reset.add(start, end, LINE);
        }
        lastFall = NONE;
        if (bits == 0 || !isWhole || isCut) {
            cutFrame();
            return;
        }
        long count = bits;

        judging.findings(Ws281xSheet.WHOLE_LEDS)
                .check(
                        count % bitsPerLed == 0,
                        mayHaveLost,
                        start,
                        LINE,
                        () -> "the frame has " + Plural.of(count, "bit") + ", and an LED takes " + bitsPerLed,
                        (double) resolution / 4);
        Labels.transaction(judging, frameStart, start, () -> Plural.of(count / bitsPerLed, "LED"));
        bits = 0;
    }

    @Override
    public void longPulse(long rise, long fall) {
        if (labels != null) {
            labels.longPulse(rise, fall);
        }
        lowBefore(rise);
        oneHigh.add(rise, fall, LINE);
        isWhole = false;
    }

    @Override
    public void cut(long time) {
        if (labels != null) {
            labels.cut(time);
        }
        cutFrame();
    }

    private void cutFrame() {
        if (bits > 0) {
            CoverageLog.of(judging).cut(frameStart, LINE);
        }
        judging.betweenTransactions();
        bits = 0;
    }
}
