package dev.busbench.profiles.asic;

import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All fitted peripherals. They share one receiver, as they all hear the same line. */
final class PeripheralGroup {
    private final List<Peripheral> peripherals;
    private final RandomGenerator random;
    private final ReplyDelay delay;
    private final long soonest;
    private final long spread;

    PeripheralGroup(Wiring wiring, Settings settings, ReplyDelay delay, @Nullable Fault fault) {
        int count = settings.get(AsicParameters.PERIPHERALS);
        peripherals = IntStream.rangeClosed(1, count)
                .mapToObj(address -> new Peripheral(
                        address, settings.get(AsicParameters.LOOPBACK), address == Math.min(2, count) ? fault : null))
                .toList();
        this.delay = delay;
        random = wiring.random();
        soonest = new AsicCodec(settings).turnaround();
        spread = Math.max(1, (settings.get(AsicParameters.REPLY_WITHIN) - soonest) / 5);
    }

    Peripheral at(int address) {
        if (address < 1 || address > peripherals.size()) {
            throw new IllegalArgumentException(
                    "no peripheral " + address + " is fitted (see the parameter peripherals)");
        }
        return peripherals.get(address - 1);
    }

    /** Lets every peripheral act on a frame, and hands on their answers. */
    void hear(AsicFrame frame, BiConsumer<Peripheral, AsicAnswer> answers) {
        for (Peripheral peripheral : peripherals) {
            AsicAnswer answer = peripheral.hear(frame);
            if (answer != null) {
                answers.accept(peripheral, answer);
            }
        }
    }

    /** How long after a request's end the next answer starts. */
    long latency() {
        return delay.next(random, soonest, spread);
    }

    boolean isAnyOutputOn() {
        return peripherals.stream().anyMatch(peripheral -> !peripheral.outputs().equals(Io.OFF));
    }
}
