package dev.busbench.detect.internal;

import dev.busbench.decode.Word;
import dev.busbench.decode.internal.i2c.I2cReceiver;
import dev.busbench.output.internal.Plural;

/** Two tracks, read as SCL and SDA. Any two lines make a transfer now and then, so it counts what those explain. */
final class I2cReading {
    private static final int PULSES_PER_BYTE = 9;

    /** So many acknowledged bytes show a transfer whose end was not kept. */
    private static final int LONG_TRANSFER = 12;

    private final Track scl;
    private final Track sda;
    private int whole;
    private int broken;
    private int acks;
    private int bytes;
    private int dataEdges;
    private long firstStart = Long.MAX_VALUE;
    private Transfer open = new Transfer(0);

    private static final class Transfer {
        private final long start;
        private long lastAck;
        private int bytes;
        private int acks;
        private boolean hasPartial;

        /** A line that is only low around each transfer reads as acknowledged zeros. */
        private int nonZero;

        Transfer(long start) {
            this.start = start;
            lastAck = start;
        }
    }

    I2cReading(Track scl, Track sda) {
        this.scl = scl;
        this.sda = sda;
        Replay.of(scl, sda).stream(new I2cReceiver(this::read));
        cut();
    }

    private void read(Word word) {
        switch (word.kind()) {
            case "start" -> {
                firstStart = Math.min(firstStart, word.start());
                cut();
                open = new Transfer(word.start());
            }
            case "stop", "repeat-start" -> {
                end(word.start());
                open = new Transfer(word.start());
            }
            case Word.PARTIAL -> open.hasPartial = true;
            case "ack", "nack" -> {
                open.bytes++;
                open.acks += word.kind().equals("ack") ? 1 : 0;
                open.lastAck = word.start();
            }
            default -> open.nonZero += word.value() == 0 ? 0 : 1;
        }
    }

    private void end(long time) {
        // Only the last byte goes unacknowledged, unless the master takes no notice of a missing slave.
        boolean isAcknowledged = open.acks >= open.bytes - 1 || open.acks <= 1;
        // A stop takes a clock pulse of its own, which SPI with words of nine bits lacks.
        boolean hasOwnPulse = scl.time(scl.changeAt(time)) > open.lastAck;
        if (!open.hasPartial && open.nonZero > 0 && isAcknowledged && hasOwnPulse) {
            whole++;
            count(time);
        } else if (open.hasPartial || open.bytes > 0) {
            broken++;
        }
    }

    private void cut() {
        if (open.bytes > 0 && open.acks >= open.bytes - 1) {
            whole += open.nonZero >= LONG_TRANSFER ? 1 : 0;
            count(open.lastAck);
        }
    }

    private void count(long end) {
        acks += open.acks;
        bytes += open.bytes;
        int edges = sda.changeAt(end) - sda.changeAt(open.start) + 1;
        // SDA changes once in a bit, and twice more at an acknowledge.
        dataEdges += edges <= (PULSES_PER_BYTE + 3) * (open.bytes + 1) ? edges : 0;
    }

    Track scl() {
        return scl;
    }

    Track sda() {
        return sda;
    }

    /** Whether good transfers hold this share of the edges that both lines have from the first start on. */
    private boolean explains(double share) {
        return 2.0 * PULSES_PER_BYTE * bytes >= 0.8 * share * edgesBeside(scl, sda)
                && dataEdges >= share * edgesBeside(sda, scl);
    }

    private int edgesBeside(Track one, Track other) {
        return one.count(i -> one.isEdge(i) && one.time(i) >= firstStart && other.isKnownAt(one.time(i)));
    }

    boolean isSure() {
        boolean isAmple = whole >= 3 && dataEdges >= 24;
        return whole > 0
                && whole >= 2 * broken
                && (acks > 0 || whole > 1)
                && dataEdges >= 6
                && explains(isAmple ? 0.5 : 0.75);
    }

    boolean isLikely() {
        return whole > 0 && 2 * whole >= broken && dataEdges >= 4 && explains(whole >= 3 ? 0.25 : 0.5);
    }

    /** Names only part readings that are as good as each other, as on the two sides of a level shifter. */
    int merit() {
        return 4 * (bytes + whole - broken) + (scl.isNamed("scl") ? 1 : 0) + (sda.isNamed("sda") ? 1 : 0);
    }

    String summary() {
        return Plural.of(whole, "whole transfer") + ", " + broken + " broken and " + Plural.of(acks, "acknowledge");
    }
}
