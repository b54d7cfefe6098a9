package dev.busbench.decode.internal.spi;

import dev.busbench.trace.Level;

/** The shift registers of an SPI bus. Feed it the clock edges that come while the slave is selected. */
public final class SpiShifter {
    private final SpiFormat format;
    private final Listener listener;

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

    /** The clock went to {@code high}, with the data lines at these levels. */
    public void clock(long time, boolean high, Level mosi, Level miso) {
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

    /** Ends the word here: the select line changed, edges were lost, or the recording is over. */
    public void flush() {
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
        firstEdge = time;
        mosiBits = 0;
        misoBits = 0;
        mosiKnown = true;
        misoKnown = true;
    }
}
