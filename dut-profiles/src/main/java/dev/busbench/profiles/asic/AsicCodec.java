package dev.busbench.profiles.asic;

import dev.busbench.checksum.Crc;
import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.decode.internal.manchester.ManchesterFormat;
import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.input.Settings;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Turns messages into bits, and cells into frames. */
@API(status = API.Status.INTERNAL)
public final class AsicCodec {
    public static final int ADDRESS_BITS = 5;
    public static final int CODE_BITS = 2;
    public static final int CRC_BITS = 16;
    static final int ANSWER_BITS = 39;

    /** More than the cells of any frame, at a slow rate. */
    private static final int MOST_CELLS = 47;

    private static final int HEADER_BITS = ADDRESS_BITS + CODE_BITS;
    private static final List<Request.Kind> KINDS = List.of(Request.Kind.values());

    private final ManchesterFormat format;
    private final Crc crc;
    private final boolean lsbFirst;

    public AsicCodec(Settings settings) {
        format = new ManchesterFormat(
                settings.get(AsicParameters.BIT_RATE),
                settings.get(AsicParameters.ONE_RISES),
                settings.get(AsicParameters.SYNC_HALVES),
                settings.get(AsicParameters.IDLE_CELLS),
                settings.get(AsicParameters.BUS_IDLE) == LogicLevel.HIGH);
        crc = Crc.plain(CRC_BITS, settings.get(AsicParameters.CRC_POLYNOMIAL), settings.get(AsicParameters.CRC_START));
        lsbFirst = settings.get(AsicParameters.BIT_ORDER) == ShiftOrder.LSB;
    }

    public ManchesterFormat format() {
        return format;
    }

    /** The length of a cell, in nanoseconds. */
    public long cell() {
        return Math.round(2 * format.halfTime());
    }

    /** Longer than any frame lasts, with its sync and the idle cells that end it. */
    public long longestFrame() {
        return (MOST_CELLS + format.syncHalves() + format.idleCells()) * cell();
    }

    /** The idle half of a sync and the half cell after it look like an idle line for less than this. */
    public long looksIdle() {
        return (format.syncHalves() / 2 + 2) * cell();
    }

    /** From a frame's last edge until every receiver has seen it end. */
    long turnaround() {
        return (format.idleCells() + 1) * cell();
    }

    static boolean isRequestLength(int bits) {
        return KINDS.stream().anyMatch(kind -> kind.bits == bits);
    }

    /** The bits after the sync, in a list that may be changed. */
    List<Boolean> bits(Message message) {
        long word = ordered(message.address(), ADDRESS_BITS);
        int length = ANSWER_BITS;
        if (message instanceof Request request) {
            length = request.kind().bits;
            word = append(word << CODE_BITS | request.kind().code, request.outputs())
                    >>> (Request.Kind.MIXED.bits - length);
        } else if (message instanceof AsicAnswer answer) {
            word = append(word, answer.inputs());
        }
        word = word << CRC_BITS | ordered(crc.ofBits(word, length - CRC_BITS), CRC_BITS);
        List<Boolean> bits = new ArrayList<>();
        for (int bit = length - 1; bit >= 0; bit--) {
            bits.add((word >>> bit & 1) != 0);
        }
        return bits;
    }

    /** Whether the line is high in each half cell of a message. */
    List<Boolean> halves(Message message) {
        return format.halves(bits(message));
    }

    /** The same with the last bit of the CRC wrong. */
    List<Boolean> halvesWithBadCrc(Message message) {
        List<Boolean> bits = bits(message);
        bits.set(bits.size() - 1, !bits.get(bits.size() - 1));
        return format.halves(bits);
    }

    public AsicFrame read(ManchesterFrame cells) {
        int length = cells.cells().size();
        if (cells.marks().contains(ManchesterFrame.Mark.BAD_SYNC)) {
            String due = format.syncHalves() + " half cells of each level are due";
            return new AsicFrame(cells, null, "a frame opened with no sync; " + due, 0, 0);
        }
        if (!cells.isWellCoded()) {
            return new AsicFrame(cells, null, "a cell had no edge in its middle, or a stray one", 0, 0);
        }
        if (length != ANSWER_BITS && !isRequestLength(length)) {
            return new AsicFrame(cells, null, "a frame had " + length + " bits; it must have 23, 33, 39 or 41", 0, 0);
        }
        int covered = length - CRC_BITS;
        int sent = field(cells, covered, CRC_BITS);
        int due = (int) crc.ofBits(cells.field(0, covered), covered);
        Message content = content(cells, length);
        // With a bad CRC the code cannot be trusted, so the CRC alone is blamed.
        String miscoding = content != null || sent != due
                ? ""
                : "no request of " + length + " bits has address " + field(cells, 0, ADDRESS_BITS) + " and code "
                        + cells.field(ADDRESS_BITS, 1) + cells.field(ADDRESS_BITS + 1, 1);
        return new AsicFrame(cells, content, miscoding, sent, due);
    }

    private @Nullable Message content(ManchesterFrame cells, int length) {
        int address = field(cells, 0, ADDRESS_BITS);
        if (length == ANSWER_BITS) {
            return new AsicAnswer(address, io(cells, ADDRESS_BITS));
        }
        Request.Kind kind = KINDS.get((int) cells.field(ADDRESS_BITS, CODE_BITS));
        if (kind.bits != length) {
            return null;
        }
        return switch (kind) {
            case CHECK -> Request.check(address);
            case SWITCH_OFF -> address == 0 ? Request.SWITCH_OFF : null;
            case DIGITAL -> Request.digital(address, field(cells, HEADER_BITS, Io.DIGITAL_BITS));
            case MIXED -> Request.mixed(address, io(cells, HEADER_BITS));
        };
    }

    private Io io(ManchesterFrame cells, int from) {
        return new Io(field(cells, from, Io.DIGITAL_BITS), field(cells, from + Io.DIGITAL_BITS, Byte.SIZE));
    }

    private long append(long word, Io io) {
        return (word << Io.DIGITAL_BITS | ordered(io.digital(), Io.DIGITAL_BITS)) << Byte.SIZE
                | ordered(io.analogue(), Byte.SIZE);
    }

    /** The number in some cells. */
    public int field(ManchesterFrame cells, int from, int bits) {
        return (int) ordered(cells.field(from, bits), bits);
    }

    private long ordered(long value, int bits) {
        return lsbFirst ? Long.reverse(value) >>> (Long.SIZE - bits) : value;
    }
}
