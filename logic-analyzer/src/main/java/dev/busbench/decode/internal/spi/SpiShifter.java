package dev.busbench.decode.internal.spi;

import dev.busbench.trace.Level;
import org.jspecify.annotations.Nullable;

/** The shift registers of an SPI bus. Feed it the clock edges that come while the slave is selected. */
public final class SpiShifter {
    /** A clock edge is part of a select's change if it is this many times nearer to that than to the next edge. */
    private static final int NEAR = 4;

    private record Edge(long time, Level mosi, Level miso) {}

    private final SpiFormat format;
    private final Listener listener;

    private boolean justSelected;
    private long selectedAt;
    /** A sampling edge with no leading edge before it: a bit, or a clock that only takes up its idle level. */
    private @Nullable Edge doubtful;

    private long edgeBefore;
    private boolean begun;
    private int count;
    private long firstEdge;
    private long lastEdge;
    private long firstSample;
    private long lastSample;
    private long mosiBits;
    private long misoBits;
    private boolean mosiKnown;
    private boolean misoKnown;

    /** Is told what was shifted. */
    public interface Listener {

        /** A whole word, on the edge that ends its last clock pulse, or when it is {@linkplain #flush flushed}. */
        void word(SpiWord word);

        /** A word that was flushed with only some of its bits. */
        default void partial(SpiWord word) {}
    }

    /** A shifter at the start of a word. */
    public SpiShifter(SpiFormat format, Listener listener) {
        this.format = format;
        this.listener = listener;
    }

    /** The slave was selected. Call it before {@link #clock} for an edge of the same instant. */
    public void select(long time) {
        flush();
        justSelected = true;
        selectedAt = time;
        lastEdge = time;
    }

    /** The slave was deselected, which ends the word. A clock that left its idle level along with that is no bit. */
    public void deselect(long time) {
        settle(time);
        boolean loneEdge = count == 1 && format.bits() > 1 && !format.cpha() && lastEdge == firstEdge;
        if (loneEdge && time - lastEdge < (lastEdge - edgeBefore) / NEAR) {
            count = 0;
        }
        flush();
    }

    /** The clock went to {@code high}, with the data lines at these levels. */
    public void clock(long time, boolean high, Level mosi, Level miso) {
        if (justSelected) {
            if (doubtful == null && format.cpha() && high == format.cpol()) {
                doubtful = new Edge(time, mosi, miso);
                return;
            }
            settle(time);
        }
        shift(time, high, mosi, miso);
    }

    /** Ends the doubt about the first edge under a select, now that the next event is known to be at {@code next}. */
    private void settle(long next) {
        Edge edge = doubtful;
        doubtful = null;
        justSelected = false;
        if (edge != null && edge.time() - selectedAt > (next - edge.time()) / NEAR) {
            shift(edge.time(), format.cpol(), edge.mosi(), edge.miso());
        }
    }

    /** Whether an edge to this level would end a clock pulse and sample a word's last bit. */
    public boolean completesWord(boolean high) {
        return begun && format.cpha() && high == format.cpol() && count == format.bits() - 1;
    }

    private void shift(long time, boolean high, Level mosi, Level miso) {
        boolean leading = high != format.cpol();
        boolean sampling = format.samplesAt(high);
        if (!begun) {
            if (!leading && !sampling) {
                // The clock is only returning to idle.
                return;
            }
            begin(time);
        }
        lastEdge = time;
        if (sampling) {
            firstSample = count == 0 ? time : firstSample;
            lastSample = time;
            mosiBits = format.order().append(mosiBits, count, mosi == Level.HIGH);
            misoBits = format.order().append(misoBits, count, miso == Level.HIGH);
            mosiKnown &= mosi.isKnown();
            misoKnown &= miso.isKnown();
            count++;
        }
        if (count == format.bits() && !leading) {
            flush();
        }
    }

    /** Ends the word here: edges were lost, or the recording is over. */
    public void flush() {
        if (doubtful != null) {
            settle(doubtful.time());
        }
        justSelected = false;
        int bits = count;
        begun = false;
        count = 0;
        if (bits == 0) {
            return;
        }
        SpiWord word = new SpiWord(
                firstEdge, lastEdge, lastSample - firstSample, bits, mosiBits, misoBits, mosiKnown, misoKnown);
        if (bits == format.bits()) {
            listener.word(word);
        } else {
            listener.partial(word);
        }
    }

    /** How many bits of the current word have been sampled, which is the index of the bit that a slave sends next. */
    public int count() {
        return count;
    }

    private void begin(long time) {
        begun = true;
        edgeBefore = lastEdge;
        firstEdge = time;
        mosiBits = 0;
        misoBits = 0;
        mosiKnown = true;
        misoKnown = true;
    }
}
