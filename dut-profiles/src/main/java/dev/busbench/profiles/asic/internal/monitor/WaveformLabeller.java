package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.input.Names;
import dev.busbench.profiles.asic.AsicCodec;
import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.Io;
import dev.busbench.profiles.asic.Request;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Labels the waveform with each frame's fields, and with each request and its answer as one transaction. */
final class WaveformLabeller {
    private final Judging judging;
    private final AsicCodec codec;
    private @Nullable AsicFrame request;

    WaveformLabeller(Judging judging, AsicCodec codec) {
        this.judging = judging;
        this.codec = codec;
    }

    void add(AsicFrame frame, boolean isAnswer) {
        if (!judging.wantsAnnotations()) {
            return;
        }
        fields(frame);
        judging.annotate(
                new Annotation("frames", frame.start(), frame.end(), frame.toString(), frame.message() == null));
        AsicFrame asked = request;
        if (!isAnswer) {
            close(true);
            request = frame;
        } else if (asked != null) {
            boolean valid = asked.message() instanceof Request call && frame.isAnswerFrom(call.address());
            Transactions.label(judging, asked.start(), frame.end(), () -> asked + "; " + frame, !valid);
            request = null;
        }
    }

    /** Labels a request that has had no answer; {@code isOver} is false if the capture ends too soon to show one. */
    void close(boolean isOver) {
        AsicFrame asked = request;
        if (asked != null) {
            boolean missed = isOver && !Request.SWITCH_OFF.equals(asked.message());
            Transactions.label(
                    judging, asked.start(), asked.end(), () -> asked + (missed ? "; no answer" : ""), missed);
        }
        request = null;
    }

    private void fields(AsicFrame frame) {
        if (frame.content() == null) {
            return;
        }
        int crcAt = frame.length() - AsicCodec.CRC_BITS;
        int next = field(frame, 0, AsicCodec.ADDRESS_BITS, "#%d");
        if (frame.content() instanceof Request call) {
            next = field(frame, next, AsicCodec.CODE_BITS, Names.of(call.kind()));
        }
        if (next < crcAt) {
            next = field(frame, next, Io.DIGITAL_BITS, "0x%03X");
        }
        if (next < crcAt) {
            field(frame, next, Byte.SIZE, "%d");
        }
        field(frame, crcAt, AsicCodec.CRC_BITS, "CRC %04X");
    }

    private int field(AsicFrame frame, int from, int bits, String format) {
        List<ManchesterFrame.Cell> cells = frame.cells().cells();
        judging.annotate(new Annotation(
                "fields",
                cells.get(from).start(),
                cells.get(from + bits - 1).end(),
                format.formatted(codec.field(frame.cells(), from, bits)),
                bits == AsicCodec.CRC_BITS && frame.hasBadCrc()));
        return from + bits;
    }
}
