package dev.busbench.decode.internal.can;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A data or remote frame, as far as it could be read.
 *
 * @param end where its end-of-frame field ends, or where an error or a gap stopped it
 * @param fields in the order of their starts, without those that an error flag may have overwritten
 * @param fault the first thing that is wrong with it
 * @param isVerified whether its CRC arrived and is right
 * @param nominal what was measured at the nominal rate, up to the CRC's end
 * @param data what was measured after a bit-rate switch
 * @param header the part up to the DLC of a frame that does not switch, in which arbitration may shift the edges
 */
public record CanFrame(
        long start,
        long end,
        List<Field> fields,
        @Nullable Fault fault,
        boolean isVerified,
        Span nominal,
        Span data,
        Span header) {

    /** Whether it is surely a frame. Misread bits match a 15-bit CRC by chance, but hardly the form after it too. */
    boolean isProof() {
        return isVerified && (fault == null || fault.flaw() == Flaw.ACK);
    }

    /** A part of a frame. One with no {@code bits} is an event. */
    public record Field(Kind kind, long start, long end, int value, int bits) {}

    /** The parts that are told. */
    public enum Kind {
        ID,
        REMOTE,
        FD,
        BRS,
        ESI,
        DLC,
        DATA,
        CRC,
        ACK,
        NACK,
        /** The field that a gap or the end of the recording cut. */
        PARTIAL
    }

    /** An error, and the bits that show it. */
    public record Fault(Flaw flaw, long start, long end) {}

    /** What can be wrong with a frame. */
    public enum Flaw {
        /** Six equal bits. */
        STUFFING,
        /** A bit of fixed level has the other one. */
        FORM,
        CRC,
        /** An FD frame has another number of stuff bits than it says. */
        STUFF_COUNT,
        /** An error flag follows an empty ACK slot. */
        ACK,
        /** The data bit rate is yet to be found, and none gives this frame a right CRC. */
        DATA_BITRATE
    }

    /** The time between falling edges, and how many bits it held; 0 if there were no two edges to measure by. */
    public record Span(long nanos, int bits) {}
}
