package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.decode.Word;
import dev.busbench.decode.internal.i2c.I2cReceiver;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a frame of each transfer to or from the device. Transfers for other addresses are only counted. */
final class I2cFrames implements EdgeSink {
    /** Powering up or clearing a bus makes a start with nothing after it; a device that pulses SDA makes many. */
    private static final int MOST_EMPTY = 2;

    private final I2cTransport.Bus bus;
    private final Judging judging;
    private final Transport.Listener listener;
    private final I2cReceiver receiver = new I2cReceiver(this::word);
    private final List<TimedByte> frame = new ArrayList<>();

    /** Who sends the data; null unless the transfer is the device's. */
    private @Nullable Side sender;

    private @Nullable Word refusal;
    private @Nullable Word partial;

    /** The write that a repeated start has just followed. */
    private int @Nullable [] written;

    private boolean isPastFirst;
    private boolean hasAddress;
    private int emptyTransfers;
    private boolean inTransfer;
    private long startedAt;

    I2cFrames(I2cTransport.Bus bus, Judging judging, Transport.Listener listener) {
        this.bus = bus;
        this.judging = judging;
        this.listener = listener;
    }

    @Override
    public void change(long time, int line, Level level) {
        receiver.change(time, line, level);
    }

    @Override
    public void end(long time) {
        receiver.end(time);
        listener.end(inTransfer ? startedAt : time);
    }

    private void word(Word word) {
        switch (word.kind()) {
            case "start", "repeat-start", "stop" -> condition(word);
            case "address-write" -> addressed(word, Side.MASTER);
            case "address-read" -> addressed(word, Side.SLAVES);
            case "data-write", "data-read" -> data(word);
            case "nack" -> refusal = refusal == null ? word : refusal;
            case Word.PARTIAL -> partial = word;
            default -> {}
        }
    }

    private void addressed(Word word, Side speaker) {
        hasAddress = true;
        sender = word.value() == bus.address() ? speaker : null;
        if (sender == null) {
            CoverageLog.of(judging)
                    .unlisted(
                            word.start(), bus.sda(), () -> "a transfer for the address 0x%02X".formatted(word.value()));
        }
    }

    private void data(Word word) {
        if (sender != null && frame.size() < ClockedBytes.LONGEST_TRANSFER) {
            frame.add(new TimedByte(word.start(), word.end(), (int) word.value(), sender, true));
        }
    }

    private void condition(Word word) {
        if (sender == Side.MASTER) {
            listener.covering(bus.beforeWrite());
            judgeWrite();
        } else if (sender == Side.SLAVES) {
            reportRead();
        }
        written = sender == Side.MASTER && word.kind().equals("repeat-start") ? TimedByte.values(frame) : null;
        isPastFirst = isPastFirst || hasAddress || word.kind().equals("stop");
        Word cut = partial;
        if (cut != null) {
            judging.findings(I2cTransport.WHOLE_BYTES)
                    .fail(
                            word.start(),
                            bus.sda(),
                            () -> "a " + word.kind() + " came after " + cut.bits() + " bits of a byte; 8 are due");
        } else if (sender != null) {
            judging.findings(I2cTransport.WHOLE_BYTES).pass();
        }
        if (inTransfer && !hasAddress && ++emptyTransfers > MOST_EMPTY) {
            CoverageLog.of(judging).leftOut(startedAt, bus.sda(), () -> "a start with no address after it");
        }
        hasAddress = false;
        frame.clear();
        sender = null;
        refusal = null;
        partial = null;
        inTransfer = !word.kind().equals("stop");
        startedAt = word.start();
    }

    private void reportRead() {
        if (!isPastFirst
                && bus.reply() == I2cTransport.Reply.REPEATED_START
                && bus.sizes().catalog().replies().stream().anyMatch(Layout::coversAddress)) {
            // Its checksum covers a write that the capture lacks.
            CoverageLog.of(judging).cut(startedAt, bus.sda());
            return;
        }
        int[] before = bus.beforeRead(written);
        listener.covering(before);
        ClockedBytes.report(frame.subList(0, bus.sizes().reply(TimedByte.values(frame), before).length), listener);
    }

    /** A master breaks off a write that is refused, so what it got out is not held against it as a request. */
    private void judgeWrite() {
        Findings acknowledges = judging.findings(I2cTransport.ACKNOWLEDGES);
        Word nack = refusal;
        if (nack == null) {
            ClockedBytes.report(frame, listener);
            acknowledges.pass();
            return;
        }
        long count = frame.stream().filter(sent -> sent.start() < nack.start()).count();
        String what = count == 0 ? "its address" : "byte " + count + " of a write";
        judging.transaction(() -> "a refused write");
        acknowledges.fail(
                nack.start(),
                bus.sda(),
                () -> "the device at 0x%02X did not acknowledge %s".formatted(bus.address(), what));
    }
}
