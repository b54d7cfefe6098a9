package dev.busbench.profiles.asic;

import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.exchange.BusFrame;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A frame as it was read off the line.
 *
 * @param content what its fields say, whatever its CRC; null if it is not one of the five frames
 * @param miscoding why it is not one of them, or empty
 */
@API(status = API.Status.INTERNAL)
public record AsicFrame(ManchesterFrame cells, @Nullable Message content, String miscoding, int crc, int dueCrc)
        implements BusFrame {
    @Override
    public long start() {
        return cells.start();
    }

    @Override
    public long end() {
        return cells.end();
    }

    public int length() {
        return cells.cells().size();
    }

    public boolean hasBadCrc() {
        return crc != dueCrc;
    }

    /** What it says, if a receiver must accept it. */
    @Nullable
    public Message message() {
        return hasBadCrc() ? null : content;
    }

    public boolean isAnswerFrom(int address) {
        return message() instanceof AsicAnswer answer && answer.address() == address;
    }

    /** A frame too broken to tell is taken for an answer if one is awaited, unless it is just as long as a request. */
    public boolean isAnswer(boolean awaited) {
        return length() == AsicCodec.ANSWER_BITS || (awaited && !AsicCodec.isRequestLength(length()));
    }

    @Override
    public String toString() {
        return (content == null ? "broken frame" : content.toString()) + (hasBadCrc() ? " (bad CRC)" : "");
    }
}
