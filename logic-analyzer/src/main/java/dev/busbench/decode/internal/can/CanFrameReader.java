package dev.busbench.decode.internal.can;

import static dev.busbench.decode.internal.can.BitSampler.CUT;
import static dev.busbench.decode.internal.can.BitSampler.DOMINANT;
import static dev.busbench.decode.internal.can.BitSampler.RECESSIVE;

import dev.busbench.decode.internal.can.CanFrame.Fault;
import dev.busbench.decode.internal.can.CanFrame.Field;
import dev.busbench.decode.internal.can.CanFrame.Flaw;
import dev.busbench.decode.internal.can.CanFrame.Kind;
import dev.busbench.decode.internal.can.CanFrame.Span;
import org.jspecify.annotations.Nullable;

/** One reading of one frame, by the layout of ISO 11898-1. After an error or a cut, the steps that are left do nothing. */
final class CanFrameReader {
    private static final int[] FD_LENGTHS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64};
    private static final Span NOTHING = new Span(0, 0);
    /** A level of more bits than this is a flag. */
    private static final double FLAG = 5.5;

    private final Burst burst;
    private final long start;
    private final double bitTime;
    private final @Nullable DataPhase phase;
    private final BitSampler sampler;
    private final Destuffer stuffing = new Destuffer();
    private final FrameFields fields = new FrameFields();
    private final Span header;

    private int last;
    private boolean isStopped;
    private boolean isCut;
    private boolean isFd;
    private boolean isVerified;
    private boolean isAnswered;
    private long provenUntil = Long.MIN_VALUE;
    private double untilDataEdge = Double.NaN;
    private Span nominal = NOTHING;
    private Span data = NOTHING;
    private @Nullable Fault fault;

    /** The timing after a bit-rate switch. The BRS bit's length depends on the sender's sample points. */
    record DataPhase(double bitTime, double brsLength) {}

    /** Reads the frame that starts at the edge {@code first}. With no {@code phase}, it stops at a bit-rate switch. */
    CanFrameReader(Burst burst, int first, double bitTime, @Nullable DataPhase phase, long resolution) {
        this.burst = burst;
        this.bitTime = bitTime;
        this.phase = phase;
        start = burst.edge(first);
        sampler = new BitSampler(burst, first, bitTime, resolution);
        int length = header();
        header = sampler.span();
        for (int i = 0; i < length && !isStopped; i++) {
            field(Kind.DATA, Byte.SIZE);
        }
        crc(!isFd ? 15 : length <= 16 ? 17 : 21);
        crcDelimiter();
        acknowledge();
        endOfFrame();
    }

    CanFrame frame() {
        long until = burst.edge(burst.size());
        long end = isCut ? until : sampler.bitEnd() + (isStopped ? 0 : Math.round(bitTime));
        return new CanFrame(start, Math.min(end, until), fields.list(), fault, isVerified, nominal, data, header);
    }

    boolean isVerified() {
        return isVerified;
    }

    boolean isCut() {
        return isCut;
    }

    boolean switchesRate() {
        return !Double.isNaN(untilDataEdge);
    }

    /** The time from the start of the BRS bit to the next falling edge. */
    double untilDataEdge() {
        return untilDataEdge;
    }

    /** The first falling edge that the frame has not used up. It may be that of the flag that stopped it. */
    int nextFall() {
        int edge = sampler.lastEdge();
        return edge + edge % 2;
    }

    /** Reads up to the DLC, and gives the number of data bytes. */
    private int header() {
        bit();
        append(11);
        int remote = bit();
        Field request = event(Kind.REMOTE);
        if (bit() == RECESSIVE) {
            append(18);
            finish(Kind.ID);
            remote = bit();
            request = event(Kind.REMOTE);
            isFd = bit() == RECESSIVE;
            if (!isFd) {
                bit();
            }
        } else {
            finish(Kind.ID);
            isFd = bit() == RECESSIVE;
        }
        if (isFd) {
            fdControl();
            return FD_LENGTHS[field(Kind.DLC, 4)];
        }
        if (remote == RECESSIVE) {
            add(request);
        }
        int dlc = field(Kind.DLC, 4);
        return remote == RECESSIVE ? 0 : Math.min(dlc, 8);
    }

    private void fdControl() {
        add(event(Kind.FD));
        if (bit() == RECESSIVE) {
            stop(Flaw.FORM);
        }
        int brs = isStopped ? DOMINANT : take(sampler.sampleMiddle());
        stuffing.add(brs);
        if (brs == RECESSIVE) {
            untilDataEdge = sampler.bitsLeftInLevel() * bitTime;
            nominal = sampler.takeSpan();
            if (phase == null) {
                add(event(Kind.BRS));
                giveUpDataPhase();
                return;
            }
            sampler.switchTo(phase.bitTime(), phase.brsLength());
            add(event(Kind.BRS));
        }
        if (bit() == RECESSIVE) {
            add(event(Kind.ESI));
        }
    }

    private void giveUpDataPhase() {
        long until = burst.edge(burst.size());
        if (until == Long.MAX_VALUE) {
            fault = new Fault(Flaw.DATA_BITRATE, sampler.bitStart(), sampler.bitEnd());
            isStopped = true;
        } else {
            take(CUT);
        }
    }

    private void crc(int width) {
        int count = stuffing.stuffCount();
        int sentCount = 0;
        for (int i = 0; isFd && i < 4; i++) {
            int bit = fixedStuffedBit(i);
            stuffing.addToFdCrcs(bit);
            sentCount = sentCount << 1 | bit;
        }
        int expected = stuffing.crc(width);
        for (int i = 0; i < width; i++) {
            keep(isFd ? fixedStuffedBit(i) : bit());
        }
        int sent = finish(Kind.CRC);
        if (isStopped) {
            return;
        }
        isVerified = sent == expected && (!isFd || sentCount == count);
        if (isVerified) {
            provenUntil = sampler.bitStart();
        } else {
            Field crc = fields.list().get(fields.list().size() - 1);
            fault = new Fault(sent == expected ? Flaw.STUFF_COUNT : Flaw.CRC, crc.start(), crc.end());
        }
        if (switchesRate()) {
            data = sampler.takeSpan();
        } else {
            nominal = sampler.takeSpan();
        }
        if (!isFd) {
            skipStuffBit();
        }
    }

    private void crcDelimiter() {
        expectRecessive();
        if (switchesRate() && phase != null && !isStopped) {
            // The rate switches back at a sample point too, so the BRS bit and this one add up to one of each rate.
            sampler.switchTo(bitTime, bitTime + phase.bitTime() - phase.brsLength());
        }
    }

    private void acknowledge() {
        boolean isAcked = raw() == DOMINANT;
        Field slot = event(isAcked ? Kind.ACK : Kind.NACK);
        if (isStopped) {
            return;
        }
        isAnswered = true;
        int delimiter = raw();
        // In an FD frame the acknowledge may come a bit late, or last for two.
        if (isFd && !isStopped && delimiter == DOMINANT && sampler.bitsLeftInLevel() < 2.5 && isLevelOver()) {
            slot = new Field(Kind.ACK, isAcked ? slot.start() : sampler.bitStart(), sampler.bitEnd(), 0, 0);
            delimiter = raw();
            if (delimiter == DOMINANT && !isAcked) {
                delimiter = raw();
            }
        }
        fields.add(slot, slot.start());
        if (delimiter == DOMINANT) {
            stop(slot.kind() == Kind.ACK ? Flaw.FORM : Flaw.ACK);
        }
    }

    /** A receiver does not look at the last of its seven bits. */
    private void endOfFrame() {
        for (int i = 0; i < 6; i++) {
            expectRecessive();
        }
    }

    private boolean isLevelOver() {
        return sampler.lastEdge() + 1 < burst.size();
    }

    private void expectRecessive() {
        if (raw() == DOMINANT) {
            stop(Flaw.FORM);
        }
    }

    private int field(Kind kind, int bits) {
        append(bits);
        return finish(kind);
    }

    private void append(int bits) {
        for (int i = 0; i < bits; i++) {
            keep(bit());
        }
    }

    private void keep(int bit) {
        if (!isStopped) {
            fields.append(bit, sampler.bitStart(), sampler.bitEnd());
        }
    }

    private int finish(Kind kind) {
        return isStopped ? 0 : fields.finish(kind, sampler.bitStart());
    }

    private Field event(Kind kind) {
        return new Field(kind, sampler.bitStart(), sampler.bitEnd(), 0, 0);
    }

    private void add(Field event) {
        if (!isStopped) {
            fields.add(event, sampler.bitStart());
        }
    }

    /** The next bit that is no stuff bit. */
    private int bit() {
        skipStuffBit();
        int bit = raw();
        stuffing.add(bit);
        return bit;
    }

    private void skipStuffBit() {
        if (stuffing.isStuffBitDue()) {
            stuffing.add(opposite(Flaw.STUFFING));
        }
    }

    /** In the CRC field of an FD frame, a stuff bit comes before every fourth bit. */
    private int fixedStuffedBit(int index) {
        if (index % 4 == 0) {
            opposite(Flaw.FORM);
        }
        return raw();
    }

    private int opposite(Flaw otherwise) {
        int before = last;
        if (raw() == before) {
            stop(otherwise);
        }
        return last;
    }

    private int raw() {
        return isStopped ? DOMINANT : take(sampler.sample());
    }

    private int take(int sample) {
        if (sample == CUT) {
            isStopped = true;
            isCut = true;
            if (!isAnswered) {
                fields.cut(sampler.bitEnd(), burst.edge(burst.size()));
            }
            return DOMINANT;
        }
        last = sample;
        return sample;
    }

    /** The last bit is wrong. If it is part of a flag, the bits before it at that level may be the flag's too. */
    private void stop(Flaw flaw) {
        if (isStopped) {
            return;
        }
        isStopped = true;
        long from = sampler.bitStart();
        int edge = sampler.lastEdge();
        if (flaw == Flaw.STUFFING || burst.width(edge) > FLAG * bitTime || !isLevelOver()) {
            from = burst.edge(edge);
            // A right CRC proves the bits up to its end.
            fields.dropAfter(Math.max(provenUntil, from - (sampler.bitEnd() - sampler.bitStart()) / 2));
        }
        boolean hasCrc = fields.list().stream().anyMatch(field -> field.kind() == Kind.CRC);
        if (fault == null || !hasCrc) {
            fault = new Fault(flaw, Math.max(from, provenUntil), sampler.bitEnd());
        }
    }
}
