package dev.busbench.profiles.modbus;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.rule.Side;
import java.util.Arrays;

/** One side's port: it hears frames, and keeps the silence before its own. */
final class ModbusLink {
    /** How a frame goes out. */
    enum Manner {
        PROPER,
        WRONG_CRC,
        PAUSED,
        HURRIED
    }

    @FunctionalInterface
    interface Receiver {
        void received(ModbusFrame frame, boolean intact);
    }

    private final Clock clock;
    private final ModbusTiming timing;
    private final UartPort port;
    private final FrameAssembler assembler;
    private long lastHeard = Long.MIN_VALUE / 2;
    private long lastArrived = lastHeard;
    private Timer frameEnd = Timer.NONE;

    ModbusLink(Wiring wiring, Settings settings, Side own, Receiver receiver) {
        clock = wiring.clock();
        timing = ModbusTiming.of(settings);
        String replies = settings.get(ModbusParameters.WIRES) == 2 ? ModbusLines.REPLY : ModbusLines.BUS;
        port = own == Side.MASTER
                ? wiring.uart(replies, ModbusLines.BUS, timing.format())
                : wiring.uart(ModbusLines.BUS, replies, timing.format());
        assembler = new FrameAssembler(own == Side.MASTER ? Side.SLAVES : Side.MASTER, port.latency() > 0, receiver);
        port.onReceive(this::hear);
    }

    long latency() {
        return port.latency();
    }

    /** How long the line must be idle before a frame is surely over. */
    long frameTimeout() {
        return timing.silence() + timing.character() + port.latency();
    }

    /** The longest that a frame can take, with every pause that it is allowed. */
    long longestFrame() {
        return ModbusCodec.LONGEST * (timing.character() + timing.longestPause()) + frameTimeout();
    }

    boolean isReceiving() {
        return assembler.isReceiving();
    }

    void send(ModbusFrame frame, Manner manner, Runnable done) {
        int[] characters = ModbusCodec.encode(frame);
        int last = characters.length - 1;
        if (manner == Manner.WRONG_CRC) {
            int high = characters[last];
            int low = characters[last - 1];
            characters[last - 1] = high;
            characters[last] = high == low ? low ^ 1 : low;
        }
        long quiet = timing.character() + (manner == Manner.HURRIED ? timing.longestPause() : timing.silence());
        clock.at(Math.max(clock.now(), lastHeard + quiet), () -> {
            if (manner == Manner.PAUSED) {
                port.send(
                        Arrays.copyOf(characters, 2),
                        () -> clock.after(
                                timing.forbiddenPause(),
                                () -> port.send(Arrays.copyOfRange(characters, 2, characters.length), done)));
            } else {
                port.send(characters, done);
            }
        });
    }

    private void hear(int value, boolean isSound) {
        long arrived = clock.now() - port.overdue();
        boolean paused = arrived - lastArrived - timing.character() > timing.longestPause();
        lastArrived = arrived;
        lastHeard = clock.now();
        frameEnd.cancel();
        assembler.add(value, isSound, paused);
        if (assembler.isReceiving()) {
            frameEnd = clock.after(frameTimeout() - timing.character() / 2, assembler::end);
        }
    }
}
