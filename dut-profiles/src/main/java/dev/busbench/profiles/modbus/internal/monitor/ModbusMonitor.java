package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.decode.internal.uart.UartReceiver;
import dev.busbench.exchange.internal.ExchangeTracker;
import dev.busbench.profiles.internal.CharacterFormat;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.modbus.ModbusLines;
import dev.busbench.profiles.modbus.ModbusTiming;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes one wire or two into frames, and hands them to the exchange tracker. */
public final class ModbusMonitor implements EdgeSink {
    private final Judging judging;
    private final ModbusTiming timing;
    private final ModbusDialect dialect;
    private final ExchangeTracker<SeenFrame> tracker;
    private final List<UartReceiver> receivers = new ArrayList<>();
    private @Nullable FrameReader reader;

    public ModbusMonitor(Judging judging) {
        this.judging = judging;
        timing = ModbusTiming.of(judging.settings());
        dialect = new ModbusDialect(judging, timing);
        tracker = new ExchangeTracker<>(judging, dialect, dialect.rules());
        for (String line : ModbusLines.NAMES) {
            receivers.add(new UartReceiver(
                    timing.format(), judging.hasRealEdges() ? judging.resolution(line) : 0, new Wire(line)));
        }
    }

    @Override
    public void change(long time, int line, Level level) {
        if (reader == null) {
            tracker.begin(time);
            reader = new FrameReader(judging, timing, time, tracker, seen -> tracker.add(seen, dialect.sender(seen)));
        }
        // The other wire's last character has no edge to end it, and comes first.
        receivers.get(1 - line).advanceTo(time);
        receivers.get(line).change(time, level);
    }

    @Override
    public void end(long time) {
        long heard = time;
        for (UartReceiver receiver : receivers) {
            receiver.advanceTo(time);
            heard = Math.min(heard, receiver.busySince());
            receiver.end(time);
        }
        if (reader != null) {
            tracker.end(reader.end(heard), time);
            dialect.end();
            judging.betweenTransactions();
        }
    }

    private final class Wire implements UartReceiver.Listener {
        private final String line;

        Wire(String line) {
            this.line = line;
        }

        @Override
        public void character(UartCharacter character) {
            if (judging.wantsAnnotations()) {
                judging.annotate(new Annotation(
                        "bytes",
                        character.start(),
                        character.end(),
                        Hex.digits(character.value()),
                        !CharacterFormat.isSound(character)));
            }
            Objects.requireNonNull(reader).character(line, character);
        }

        @Override
        public void lineBreak(long start, long end) {
            Objects.requireNonNull(reader).lineBreak(line, start, end);
        }
    }
}
