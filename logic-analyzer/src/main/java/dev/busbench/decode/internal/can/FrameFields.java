package dev.busbench.decode.internal.can;

import dev.busbench.decode.internal.can.CanFrame.Field;
import dev.busbench.decode.internal.can.CanFrame.Kind;
import java.util.ArrayList;
import java.util.List;

/** Gathers a frame's bits into fields. */
final class FrameFields {
    private final List<Field> fields = new ArrayList<>();
    /** For each field, the start of the last bit that it depends on. An 11-bit identifier depends on the IDE bit. */
    private final List<Long> decidedAt = new ArrayList<>();

    private long start;
    private long end;
    private int value;
    private int count;

    void append(int bit, long bitStart, long bitEnd) {
        start = count == 0 ? bitStart : start;
        end = bitEnd;
        value = value << 1 | bit;
        count++;
    }

    /** Makes a field of the bits since the last one, and gives its value. */
    int finish(Kind kind, long decided) {
        int finished = value;
        add(new Field(kind, start, end, value, count), decided);
        value = 0;
        count = 0;
        return finished;
    }

    void add(Field field, long decided) {
        fields.add(field);
        decidedAt.add(decided);
    }

    /** Ends with what has arrived of the next field. */
    void cut(long bitStart, long time) {
        add(new Field(Kind.PARTIAL, count == 0 ? Math.min(bitStart, time) : start, time, value, count), time);
    }

    /** Drops the fields that depend on a bit that starts after {@code time}. */
    void dropAfter(long time) {
        for (int i = fields.size() - 1; i >= 0 && decidedAt.get(i) > time; i--) {
            fields.remove(i);
            decidedAt.remove(i);
        }
    }

    List<Field> list() {
        return fields;
    }
}
