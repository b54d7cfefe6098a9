package dev.busbench.format.internal.saleae;

import dev.busbench.trace.Level;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A cursor over the unbroken stretches of one file: one in version 0, and any number in version 1. */
final class Segments {
    static final String SAVED_CAPTURE =
            "Logic 2's own .sal layout cannot be read; export the raw data from it as binary or CSV";

    /** {@code <SALEAE>}, little-endian. */
    private static final long MAGIC = 0x3e4541454c41533cL;

    private static final int SAVED_TYPES = 100;
    private static final double MAX_NANOS = 4e18;

    private final LittleEndianInput fields;
    private final int version;
    private final boolean analog;
    private long left;
    private Level initial = Level.UNKNOWN;
    private double period;
    private long begin;
    private long end = Long.MIN_VALUE;
    private long count;

    Segments(LittleEndianInput fields) throws IOException {
        this.fields = fields;
        if (fields.int64() != MAGIC) {
            throw fields.error("a Saleae export begins with <SALEAE>");
        }
        version = fields.int32();
        if (version != 0 && version != 1) {
            throw fields.error("version " + version + " is not known, only 0 and 1");
        }
        int type = fields.int32();
        if (type != 0 && type != 1) {
            throw fields.error(type == SAVED_TYPES ? SAVED_CAPTURE : "type " + type + " is neither digital nor analog");
        }
        analog = type == 1;
        left = version == 0 ? 1 : fields.count();
    }

    static boolean hasMagic(byte[] head) {
        return head.length >= Long.BYTES
                && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getLong() == MAGIC;
    }

    /** Reads the next stretch's header. The values before it must have been read or skipped. */
    boolean next() throws IOException {
        if (left == 0) {
            fields.expectEnd();
            return false;
        }
        left--;
        if (analog) {
            readAnalog();
        } else {
            readDigital();
        }
        return true;
    }

    private void readDigital() throws IOException {
        int level = fields.int32();
        if (level != 0 && level != 1) {
            throw fields.error("the first level is " + level + ", not 0 or 1");
        }
        initial = Level.of(level == 1);
        period = version == 0 ? 0 : periodOf(fields.float64());
        readBegin();
        end = fields.time();
        if (end < begin) {
            throw fields.error("the data ends before it begins");
        }
        count = fields.count();
    }

    private void readAnalog() throws IOException {
        readBegin();
        if (version == 1) {
            // The trigger's time.
            fields.skip(Double.BYTES);
        }
        double undivided = periodOf(version == 0 ? (double) fields.int64() : fields.float64());
        period = undivided * fields.count();
        count = fields.count();
        if (period == 0 || period > MAX_NANOS || begin + period * count > MAX_NANOS) {
            throw fields.error("the sample rate and count do not make a usable length of time");
        }
        end = sampleTime(count);
    }

    /** Neighbours may share a sample. */
    private void readBegin() throws IOException {
        begin = fields.time();
        if (begin + (long) period + 1 < end) {
            throw fields.error("a chunk begins before the last one ends");
        }
    }

    private double periodOf(double hertz) {
        if (Double.isNaN(hertz) || hertz < 1e-6 || hertz > 1e13) {
            throw fields.error("a sample rate of " + hertz + " Hz is out of range");
        }
        return 1e9 / hertz;
    }

    void skipValues() throws IOException {
        fields.skip(count * (analog ? Float.BYTES : Double.BYTES));
    }

    long sampleTime(long sample) {
        return begin + Math.round(sample * period);
    }

    boolean isAnalog() {
        return analog;
    }

    Level initial() {
        return initial;
    }

    /** In nanoseconds; 0 if the file does not say. */
    double period() {
        return period;
    }

    long begin() {
        return begin;
    }

    long end() {
        return end;
    }

    /** Of transitions, or of analog samples. */
    long count() {
        return count;
    }
}
