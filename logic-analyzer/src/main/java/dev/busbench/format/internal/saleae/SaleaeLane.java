package dev.busbench.format.internal.saleae;

import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.Threshold;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.internal.Voltages;
import java.io.IOException;

/** The changes in one file. Where it has no data while the capture goes on, the level is unknown. */
final class SaleaeLane extends Lane {
    /** How far after its chunk's stated end a transition is still believed. */
    private static final long SLACK = 1000;

    private final LittleEndianInput fields;
    private final Segments segments;
    private final Threshold threshold;
    private final int number;
    private final long captureEnd;
    private Level last = Level.UNKNOWN;
    private long latest = Long.MIN_VALUE;
    private long read;
    private boolean atBegin;
    private boolean done;

    SaleaeLane(LittleEndianInput fields, Threshold threshold, int number, long captureEnd) throws IOException {
        this.fields = fields;
        this.segments = new Segments(fields);
        this.threshold = threshold;
        this.number = number;
        this.captureEnd = captureEnd;
    }

    @Override
    protected boolean advance() throws IOException {
        while (!done) {
            boolean changed;
            if (atBegin) {
                atBegin = false;
                changed = take(segments.begin(), segments.initial());
            } else if (read < segments.count()) {
                changed = segments.isAnalog() ? sample() : transition();
            } else {
                changed = nextSegment();
            }
            if (changed) {
                return true;
            }
        }
        return false;
    }

    private boolean sample() throws IOException {
        float volts = fields.float32();
        Voltages.Sink tap = threshold.tap();
        if (tap != null) {
            tap.sample(segments.sampleTime(read), volts);
        }
        Level level = threshold.levelOfFloat(volts, last);
        read++;
        return level != last && take(segments.sampleTime(read - 1), level);
    }

    private boolean transition() throws IOException {
        long time = fields.time();
        if (time < latest) {
            throw fields.error("time goes back, to " + Nanos.format((double) time));
        }
        if (time > segments.end() + SLACK) {
            throw fields.error("a transition at " + Nanos.format((double) time) + " is after the data's end");
        }
        read++;
        return take(time, Level.of(last == Level.LOW));
    }

    private boolean nextSegment() throws IOException {
        long ended = segments.end();
        long nextSample = ended + (long) segments.period() + 1;
        done = !segments.next();
        atBegin = !done && !segments.isAnalog();
        read = 0;
        return (done ? captureEnd : segments.begin()) > nextSample && take(ended, Level.UNKNOWN);
    }

    private boolean take(long time, Level level) {
        latest = Math.max(latest, time);
        if (level == last) {
            return false;
        }
        last = level;
        return found(latest, number, level);
    }

    @Override
    protected long end() {
        return latest;
    }
}
