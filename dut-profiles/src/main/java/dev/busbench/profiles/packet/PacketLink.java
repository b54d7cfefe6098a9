package dev.busbench.profiles.packet;

import dev.busbench.bench.Clock;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import java.util.Arrays;

/** A model's end of the bus: it finds packets among the characters, and keeps off the bus while another sends. */
final class PacketLink {
    private final Clock clock;
    private final PacketCodec codec;
    private final UartPort port;
    private final Receiver receiver;
    private final long turnaround;
    private final long gap;
    private final int[] bytes = new int[PacketCodec.LONGEST];
    private boolean resyncs = true;
    private int count;
    private boolean framed;
    private long lastHeard = Long.MIN_VALUE / 2;
    private long lastArrived = lastHeard;
    private long settle;

    /** Hears each packet that arrives whole. */
    @FunctionalInterface
    interface Receiver {
        /** If it is not {@code intact}, any field may be wrong. */
        void received(Packet packet, boolean intact);
    }

    PacketLink(Wiring wiring, Settings settings, PacketCodec codec, Receiver receiver) {
        this.clock = wiring.clock();
        this.codec = codec;
        this.receiver = receiver;
        port = wiring.uart(PacketLines.NAME, PacketLines.NAME, codec.format());
        long character = codec.format().characterTime();
        turnaround = Math.max(settings.get(PacketParameters.TURNAROUND), 2 * character);
        gap = settings.get(PacketParameters.PACKET_GAP) + character + port.latency();
        port.onReceive(this::hear);
    }

    void neverResync() {
        resyncs = false;
    }

    long latency() {
        return port.latency();
    }

    /** Sends once the bus has turned around. */
    void send(int[] characters, Runnable done) {
        afterQuiet(turnaround + settle, () -> {
            settle = 0;
            count = 0;
            port.send(characters, done);
        });
    }

    /** Runs an action once no packet is arriving. */
    void afterPacket(Runnable action) {
        afterQuiet(gap, action);
    }

    /** Bounded by the longest packet, so that a babbling device cannot hang a model. */
    private void afterQuiet(long quiet, Runnable action) {
        waitUntilQuiet(
                quiet,
                clock.now() + quiet + 2 * PacketCodec.LONGEST * codec.format().characterTime(),
                action);
    }

    private void waitUntilQuiet(long quiet, long latest, Runnable action) {
        long due = Math.min(lastHeard + quiet, latest);
        if (clock.now() >= due) {
            action.run();
        } else {
            clock.at(due, () -> waitUntilQuiet(quiet, latest, action));
        }
    }

    private void hear(int value, boolean isSound) {
        long arrived = clock.now() - port.overdue();
        if (resyncs && arrived - lastArrived > gap) {
            count = 0;
        }
        lastArrived = arrived;
        lastHeard = clock.now();
        boolean fits = count < PacketCodec.LENGTH
                ? isSound && value == codec.sync()
                : count > PacketCodec.LENGTH || value + PacketCodec.OVERHEAD >= PacketCodec.SHORTEST;
        if (!fits) {
            count = 0;
            return;
        }
        framed = isSound && (framed || count == 0);
        bytes[count++] = value;
        if (count > PacketCodec.LENGTH && count == bytes[PacketCodec.LENGTH] + PacketCodec.OVERHEAD) {
            int[] whole = Arrays.copyOf(bytes, count);
            count = 0;
            boolean intact = framed && PacketCodec.crcSent(whole) == codec.crcDue(whole);
            // If the length was hit, the rest of the packet may still be in the adapter.
            settle = intact ? 0 : port.latency();
            receiver.received(PacketCodec.fields(whole), intact);
        }
    }
}
