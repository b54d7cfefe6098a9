package dev.busbench.profiles.packet;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.decode.internal.uart.UartReceiver;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Decodes the bus into exchanges, and hands them to the checks and to the waveform. */
final class PacketMonitor implements EdgeSink, UartReceiver.Listener {
    private final Judging judging;
    private final PacketCodec codec;
    private final UartReceiver receiver;
    private final PacketTurns turns;
    private final IntegrityChecks integrity;
    private final NodeChecks nodes;
    private final HostChecks host;
    private final PriorityChecks priorities;
    private @Nullable BurstReader reader;

    PacketMonitor(Judging judging) {
        this.judging = judging;
        codec = new PacketCodec(judging.settings());
        receiver = new UartReceiver(
                codec.format(), judging.hasRealEdges() ? judging.resolution(PacketLines.NAME) : 0, this);
        turns = new PacketTurns(judging, codec, this::exchange);
        integrity = new IntegrityChecks(judging, codec);
        nodes = new NodeChecks(judging, codec);
        host = new HostChecks(judging, codec);
        priorities = new PriorityChecks(judging, codec);
    }

    @Override
    public void change(long time, int line, Level level) {
        if (reader == null) {
            reader = new BurstReader(judging, codec, time, turns::add);
        }
        receiver.change(time, level);
    }

    @Override
    public void character(UartCharacter character) {
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(
                    "bytes",
                    character.start(),
                    character.end(),
                    Hex.digits(character.value()),
                    character.errors().contains(UartCharacter.Flaw.FRAMING)));
        }
        Objects.requireNonNull(reader).character(character);
    }

    @Override
    public void lineBreak(long start, long end) {
        Objects.requireNonNull(reader).lineBreak(start, end);
    }

    @Override
    public void note(long time, Note note) {
        if (note instanceof PacketNote.Queued queued) {
            priorities.queued(time, queued);
        } else if (note instanceof PacketNote.Reactivated reactivated) {
            host.reactivated(time, reactivated.unit());
        }
    }

    @Override
    public void end(long time) {
        receiver.advanceTo(time);
        long heard = Math.min(time, receiver.busySince());
        receiver.end(time);
        if (reader != null) {
            turns.close(Math.min(heard, reader.end(time)), true);
            judging.betweenTransactions();
            host.end(time);
        }
    }

    private void exchange(PacketExchange exchange) {
        Burst request = exchange.request();
        boolean ended = !exchange.isOpen() || codec.isReply(exchange.last().packet()) || nodes.hasWaitedOut(exchange);
        boolean whole = exchange.opener() == PacketExchange.Opener.HOST && ended;
        if (whole) {
            judging.transaction(() -> "unit " + request.unit());
        } else if (exchange.opener() == PacketExchange.Opener.HOST) {
            judging.cutTransaction();
        } else {
            judging.betweenTransactions();
        }
        exchange.bursts().forEach(integrity::check);
        nodes.check(exchange);
        host.check(exchange);
        priorities.check(exchange);
        if (judging.wantsAnnotations()) {
            annotate(exchange, whole);
        }
    }

    private void annotate(PacketExchange exchange, boolean whole) {
        StringJoiner story = new StringJoiner(", ");
        boolean failed = exchange.answer() == null;
        for (Burst burst : exchange.bursts()) {
            String text = burst.describe(codec);
            judging.annotate(new Annotation("packets", burst.start(), burst.end(), text, burst.isCorrupt()));
            story.add(text);
            failed |= burst.isCorrupt() || codec.is(burst.packet(), PacketCode.NAK);
        }
        if (whole) {
            String text = "unit " + exchange.request().unit() + ": " + story
                    + (exchange.answer() == null ? ", no answer" : "");
            judging.annotate(new Annotation(
                    Annotation.TRANSACTIONS,
                    exchange.request().start(),
                    exchange.last().end(),
                    text,
                    failed));
        }
    }
}
