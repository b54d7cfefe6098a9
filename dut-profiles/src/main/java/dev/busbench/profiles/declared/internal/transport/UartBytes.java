package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.decode.UartFormat;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.internal.CharacterFormat;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;

/** Reads the characters of one or two UART lines, and passes them on in order. */
final class UartBytes implements EdgeSink {
    private final Transport.Listener listener;
    private final List<UartReceiver> receivers = new ArrayList<>();
    private long opened = Long.MAX_VALUE;

    UartBytes(Transport.Listener listener) {
        this.listener = listener;
    }

    /** Adds the next line. */
    void add(Judging judging, Side sender, String line, UartFormat format, CharacterFormat checks) {
        receivers.add(CharacterFormat.receiver(judging, line, format, new UartReceiver.Listener() {
            private long lastEnd = Long.MIN_VALUE;
            private boolean inStep;

            @Override
            public void character(UartCharacter character) {
                // A capture may open inside a frame, where data bits pass for start bits up to the first pause.
                inStep |= character.start() - Math.max(lastEnd, opened) >= format.characterTime()
                        || listener.isInStep(sender);
                lastEnd = character.end();
                if (inStep) {
                    checks.check(character);
                }
                listener.next(new TimedByte(
                        character.start(),
                        character.end(),
                        character.value(),
                        sender,
                        CharacterFormat.isSound(character)));
            }

            @Override
            public void lineBreak(long start, long end) {
                checks.lineBreak(start, end);
                listener.next(new TimedByte(start, end, 0, sender, false));
            }
        }));
    }

    @Override
    public void change(long time, int line, Level level) {
        opened = Math.min(opened, time);
        advanceTo(time);
        receivers.get(line).change(time, level);
    }

    @Override
    public void end(long time) {
        advanceTo(time);
        long heard = time;
        for (UartReceiver receiver : receivers) {
            receiver.splitBreak(time);
            heard = Math.min(heard, receiver.busySince());
        }
        listener.end(heard);
    }

    private void advanceTo(long time) {
        UartReceiver last = receivers.get(receivers.size() - 1);
        if (last.deadline() < receivers.get(0).deadline()) {
            last.advanceTo(time);
        }
        for (UartReceiver receiver : receivers) {
            receiver.advanceTo(time);
        }
    }
}
