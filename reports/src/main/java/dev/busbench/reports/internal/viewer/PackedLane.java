package dev.busbench.reports.internal.viewer;

import dev.busbench.trace.Level;

/** The packed entries of one channel or one row of labels. Each holds its time as the step from the one before. */
final class PackedLane {
    private final Packer entries = new Packer();
    private int count;
    private long last;

    @SuppressWarnings("EnumOrdinal")
    void change(long time, Level level) {
        entries.oneByte(level.ordinal()).number(stepTo(time));
    }

    /** A label, whose text is a number in the page's list of texts. Labels need not come in order. */
    void label(long start, long length, int text, boolean isError) {
        entries.signed(stepTo(start)).number(length).number(text).flag(isError);
    }

    private long stepTo(long time) {
        long step = time - last;
        last = time;
        count++;
        return step;
    }

    void writeTo(Packer out) {
        out.number(count).append(entries);
    }
}
