package dev.busbench.decode.internal.fsk;

import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;

/**
 * Turns a square wave of two tones into levels: high for mark, low for space, floating for no carrier. It hands on the
 * time at which the tone changed, which by then lies up to three half periods back.
 */
public final class FskDemodulator implements LineReceiver {
    private final double markHalf;
    private final double spaceHalf;
    private final long timeout;
    private final LineReceiver signal;

    private Level wire = Level.UNKNOWN;
    private boolean listening;
    /** The last edge, or where the recording began if there was none since. */
    private long last;

    private boolean lastIsEdge;
    private Level output = Level.UNKNOWN;
    private long settled = Long.MIN_VALUE;
    /** The tone of the half period before {@link #last}, or unknown, and its start. */
    private Level tone = Level.UNKNOWN;

    private long halfStart;
    private long toneStart;

    /** The tones are in hertz, and differ. */
    public FskDemodulator(double mark, double space, LineReceiver signal) {
        markHalf = 0.5e9 / mark;
        spaceHalf = 0.5e9 / space;
        timeout = Math.round(2 * Math.max(markHalf, spaceHalf)) + 1;
        this.signal = signal;
    }

    /** How far off the time of a tone change may be, in nanoseconds: half a period of the lower tone. */
    public static long resolution(double mark, double space) {
        return Math.round(0.5e9 / Math.min(mark, space));
    }

    @Override
    public void change(long time, Level level) {
        advanceTo(time);
        Level before = wire;
        wire = level == Level.FLOATING ? Level.LOW : level;
        if (wire == before) {
            return;
        }
        if (wire == Level.UNKNOWN) {
            listening = false;
            emit(time, Level.UNKNOWN);
            return;
        }
        if (!listening) {
            tone = Level.UNKNOWN;
        } else if (lastIsEdge) {
            halfPeriod(time);
        }
        listening = true;
        last = time;
        lastIsEdge = before != Level.UNKNOWN;
    }

    @Override
    public void advanceTo(long time) {
        if (listening && time - last >= timeout) {
            listening = false;
            // The last half period has no edge at its end. One that was cut short may look like the other tone.
            boolean whole = output.isKnown() && tone == output;
            emit(whole ? last + Math.round(half(tone)) : last, Level.FLOATING);
        }
        if (!listening) {
            settled = time;
            signal.advanceTo(time);
        }
    }

    @Override
    public long deadline() {
        return listening ? last + timeout : signal.deadline();
    }

    @Override
    public void end(long time) {
        advanceTo(time);
        signal.end(time);
    }

    private void halfPeriod(long time) {
        long length = time - last;
        if (length < Math.min(markHalf, spaceHalf) / 2) {
            // A spike, or what is left of a period where a transmitter restarts its oscillator.
            return;
        }
        if (tone.isKnown()) {
            emit(toneStart, tone);
        }
        Level now = Level.of(Math.abs(length - markHalf) < Math.abs(length - spaceHalf));
        if (now != tone) {
            toneStart = tone.isKnown() ? changeTime(time, half(tone), half(now)) : last;
        } else if (last > settled) {
            settled = last;
            signal.advanceTo(last);
        }
        tone = now;
        halfStart = last;
    }

    /** The tone changed within the last two half periods, at the point that makes their phase add up to one cycle. */
    private long changeTime(long time, double oldHalf, double newHalf) {
        long both = time - halfStart;
        long inOldTone = Math.round(oldHalf * (2 * newHalf - both) / (newHalf - oldHalf));
        return halfStart + Math.max(0, Math.min(both, inOldTone));
    }

    private double half(Level level) {
        return level == Level.HIGH ? markHalf : spaceHalf;
    }

    private void emit(long time, Level level) {
        if (level != output) {
            output = level;
            settled = Math.max(settled, time);
            signal.change(settled, level);
        }
    }
}
