package dev.busbench.detect.internal;

import dev.busbench.decode.UartFormat;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.trace.Level;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A track, read as characters of one length. A parity bit counts as data here. */
final class UartReading implements UartReceiver.Listener {
    private final Track track;
    private final UartFormat format;
    private final int[] counts;
    private int good;
    private int unframed;
    private int offGrid;
    private int breaks;

    UartReading(Track track, UartFormat format) {
        this.track = track;
        this.format = format;
        counts = new int[1 << format.bits()];
        Replay.of(track).stream(new UartReceiver(format, track.resolution(), this).asSink());
        boolean startsActive = track.level(0) == Level.of(format.invert());
        breaks += startsActive && track.width(0) > format.characterTime() ? 1 : 0;
    }

    @Override
    public void character(UartCharacter character) {
        if (!isOnGrid(character.start())) {
            offGrid++;
        } else if (!character.errors().contains(UartCharacter.Flaw.FRAMING)) {
            good++;
            counts[character.value()]++;
        } else if (!character.errors().contains(UartCharacter.Flaw.UNSYNCED) || good + unframed > 0) {
            unframed++;
        }
    }

    @Override
    public void lineBreak(long start, long end) {
        breaks++;
    }

    /** Whether the character's edges lie between bits, as far as sampling, slopes and a rate error allow. */
    private boolean isOnGrid(long start) {
        double bitTime = format.bitTime();
        long previous = start;
        for (int i = track.changeAt(start) + 1; track.isEdge(i); i++) {
            if (track.time(i) - start > (format.stopIndex() + 0.5) * bitTime) {
                break;
            }
            double bits = (track.time(i) - previous) / bitTime;
            double allowed = Math.min(0.4, 0.12 + 0.03 * bits + track.resolution() / bitTime);
            if (Math.abs(bits - Math.max(1, Math.rint(bits))) > allowed) {
                return false;
            }
            previous = track.time(i);
        }
        return true;
    }

    UartFormat format() {
        return format;
    }

    int good() {
        return good;
    }

    int bad() {
        return unframed + offGrid;
    }

    int breaks() {
        return breaks;
    }

    /** The share of characters that are wrong. A line that is read upside down has a break in every pause. */
    double errorRate() {
        return good == 0 || breaks > good / 2 + 1 ? 1 : (double) bad() / (good + bad());
    }

    /** Whether the line rests for a whole character somewhere, which gives its polarity and a true start bit. */
    boolean rests() {
        Level idle = Level.of(!format.invert());
        return track.count(i -> track.level(i) == idle && track.width(i) >= format.characterTime()) > 0;
    }

    /** Text with no pauses has stop bits when read upside down too, but then its start bits pass for first data bits. */
    boolean hasFixedFirstBit() {
        return values().allMatch(value -> (value & 1) != 0);
    }

    /** Any code with a steady bit time has edges between bits, and every other character of it has a stop bit. */
    boolean provesFraming() {
        // Any timer makes round rates, while those from 300 baud up, and MIDI's, are a UART's own.
        boolean isTelling = (format.baud() % 300 == 0 || format.baud() == 31_250) && format.bits() == Byte.SIZE;
        if (!isTelling && distinct() < 5 && good < 16) {
            return false;
        }
        if (rests()) {
            return distinct() >= 6 * bad() || (distinct() >= 8 && good >= 40);
        }
        return distinct() >= (format.bits() < Byte.SIZE ? 24 : 8) && bad() <= 2 + good / 50 && good >= 8 + 8 * bad();
    }

    /** The values that were read, each once. */
    IntStream values() {
        return IntStream.range(0, counts.length).filter(value -> counts[value] > 0);
    }

    int distinct() {
        return (int) values().count();
    }

    /** How many edges fell where they should, beyond the start bits. A character that is repeated proves nothing new. */
    int evidence() {
        return values().map(value -> Integer.bitCount(wire(value) ^ (wire(value) >>> 1)) - 1)
                .sum();
    }

    /** The bits from the start bit to the stop bit. */
    private int wire(int value) {
        return value << 1 | 1 << format.stopIndex();
    }

    /** Whether some character holds a level for so many bits. Clocks and two-level codes never do. */
    boolean hasRun(int length, boolean ofMarks) {
        int mask = (1 << length) - 1;
        return values().anyMatch(value -> IntStream.rangeClosed(0, format.stopIndex() - length)
                .anyMatch(at -> (wire(value) >>> at & mask) == (ofMarks ? mask : 0)));
    }

    /** The share of the characters, or of the values if that is less, whose last bit is this parity of the others. */
    double parityShare(UartFormat.Parity parity) {
        int rest = parity == UartFormat.Parity.EVEN ? 0 : 1;
        int[] fitting =
                values().filter(value -> Integer.bitCount(value) % 2 == rest).toArray();
        return Math.min(
                (double) Arrays.stream(fitting).map(value -> counts[value]).sum() / good,
                (fitting.length + 0.0) / distinct() + 0.1);
    }
}
