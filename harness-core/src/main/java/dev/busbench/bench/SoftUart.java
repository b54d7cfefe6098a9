package dev.busbench.bench;

import dev.busbench.decode.UartFormat;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** A UART on pins, bit by bit. On one shared line it is half duplex, and lets go of the line after each message. */
final class SoftUart implements UartPort {
    private final Clock clock;
    private final UartFormat format;
    private final Pin rx;
    private final Pin tx;
    private final boolean halfDuplex;
    private final Deque<Message> queue = new ArrayDeque<>();
    private final List<Listener> listeners = new ArrayList<>();
    private boolean sending;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Message(int[] characters, Runnable done) {}

    SoftUart(Wiring wiring, String rxLine, String txLine, UartFormat format) {
        this.clock = wiring.clock();
        this.format = format;
        this.halfDuplex = rxLine.equals(txLine);
        this.rx = wiring.pin(rxLine);
        this.tx = halfDuplex ? rx : wiring.pin(txLine);
        if (!halfDuplex) {
            tx.set(!format.invert());
        }
    }

    @Override
    public void onReceive(Listener listener) {
        if (listeners.isEmpty()) {
            LiveReceiver.attach(clock, rx, new UartReceiver(format, 0, new UartReceiver.Listener() {
                @Override
                public void character(UartCharacter character) {
                    Set<UartCharacter.Flaw> flaws = character.errors();
                    hear(
                            character.value(),
                            !flaws.contains(UartCharacter.Flaw.PARITY) && !flaws.contains(UartCharacter.Flaw.FRAMING));
                }

                @Override
                public void lineBreak(long start, long end) {
                    hear(0, false);
                }
            }));
        }
        listeners.add(listener);
    }

    private void hear(int value, boolean isSound) {
        // A half-duplex transceiver's receiver is off while it drives.
        if (!(halfDuplex && sending)) {
            listeners.forEach(listener -> listener.received(value, isSound));
        }
    }

    @Override
    public void send(int[] characters, Runnable done) {
        queue.add(new Message(characters.clone(), done));
        if (!sending) {
            sending = true;
            clock.after(0, () -> sendFrom(queue.remove(), 0));
        }
    }

    private void sendFrom(Message message, int index) {
        if (index == message.characters().length) {
            finish(message);
            return;
        }
        long start = clock.now();
        boolean level = format.invert();
        tx.set(level);
        for (int bit = 1; bit <= format.stopIndex(); bit++) {
            boolean high = format.isHigh(message.characters()[index], bit);
            if (high != level) {
                level = high;
                clock.at(start + format.offset(bit), () -> tx.set(high));
            }
        }
        clock.at(start + format.characterTime(), () -> sendFrom(message, index + 1));
    }

    private void finish(Message message) {
        sending = !queue.isEmpty();
        if (sending) {
            clock.after(0, () -> sendFrom(queue.remove(), 0));
        } else if (halfDuplex) {
            tx.release();
        }
        message.done().run();
    }
}
