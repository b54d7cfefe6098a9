package dev.busbench.noise;

import dev.busbench.bench.Clock;
import dev.busbench.bench.UartPort;
import dev.busbench.decode.UartFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** A serial port whose messages meet their line's fate. */
final class NoisyUart implements UartPort {
    private final Function<UartFormat, UartPort> open;
    private final UartFormat format;
    private final Clock clock;
    private final Disturbance line;
    private final UartPort port;
    private final Map<Double, UartPort> skewed = new HashMap<>();
    private int skewedSends;

    NoisyUart(Function<UartFormat, UartPort> open, UartFormat format, Clock clock, Disturbance line) {
        this.open = open;
        this.format = format;
        this.clock = clock;
        this.line = line;
        this.port = open.apply(format);
    }

    @Override
    public void send(int[] characters, Runnable done) {
        Disturbance.Fate fate = line.nextFate();
        int[] sent = characters.clone();
        if (fate.isFlipped() && sent.length > 0) {
            sent[line.random().nextInt(sent.length)] ^= 1 << line.random().nextInt(format.bits());
        }
        if (fate.isDropped()) {
            clock.after(sent.length * format.characterTime(), done);
        } else if (fate.delay() > 0) {
            clock.after(fate.delay(), () -> sendAt(fate.rate(), sent, done));
        } else {
            sendAt(fate.rate(), sent, done);
        }
    }

    private void sendAt(double rate, int[] characters, Runnable done) {
        if (rate == 1) {
            port.send(characters, done);
            return;
        }
        skewedSends++;
        skewed.computeIfAbsent(rate, key -> open.apply(format.withBaud(format.baud() * key)))
                .send(characters, () -> {
                    skewedSends--;
                    done.run();
                });
    }

    @Override
    public void onReceive(Listener listener) {
        // What the skewed twin sends is this port's own, so it must not come back as received.
        port.onReceive((value, isSound) -> {
            if (skewedSends == 0) {
                listener.received(value, isSound);
            }
        });
    }

    @Override
    public long overdue() {
        return port.overdue();
    }

    @Override
    public long latency() {
        return port.latency();
    }
}
