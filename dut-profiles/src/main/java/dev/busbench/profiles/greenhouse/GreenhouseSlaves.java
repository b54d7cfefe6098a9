package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Model;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All fitted slaves. In a test of the master the harness plays them and the PC, and can make them fall silent. */
public final class GreenhouseSlaves implements Model {
    private static final int CONVERTER_STEPS = 1024;

    private final Wiring wiring;
    private final Settings settings;
    private final Map<Integer, GreenhouseSlave> slaves = new TreeMap<>();
    private final Map<Sensor, Integer> inputs = new EnumMap<>(Sensor.class);
    private final BitSet unplugged = new BitSet();
    private @Nullable GreenhousePc pc;
    private int toIgnore;
    private long readings;
    private long rollCalls;

    @API(status = API.Status.INTERNAL)
    public GreenhouseSlaves(Wiring wiring, Settings settings, ReplyDelay delay, @Nullable Fault fault) {
        this.wiring = wiring;
        this.settings = settings;
        RandomGenerator random = wiring.random();
        List<Integer> fitted = settings.get(GreenhouseParameters.SLAVES);
        Sensor.of(fitted).forEach(sensor -> inputs.put(sensor, random.nextInt(CONVERTER_STEPS)));
        UartFormat format = GreenhouseCodec.bus(settings);
        // One port serves all, as a serial adapter can be opened only once. So a wrong rate is every slave's.
        UartPort port = wiring.uart(
                GreenhouseLines.BUS,
                GreenhouseLines.BUS,
                GreenhouseFaults.SLOW_SLAVE.equals(fault) ? format.withBaud(format.baud() * 0.97) : format);
        for (int number : fitted) {
            slaves.put(
                    number,
                    new GreenhouseSlave(
                            wiring,
                            settings,
                            delay,
                            number,
                            number == fitted.get(0) ? fault : null,
                            reply -> port.send(reply, () -> {}),
                            this::convert));
        }
        port.onReceive((character, isSound) -> {
            if (isSound) {
                hear(character);
            }
        });
    }

    /** Sets what a sensor's 10-bit converter reads. */
    public void set(Sensor sensor, int tenBits) {
        if (tenBits < 0 || tenBits >= CONVERTER_STEPS) {
            throw new IllegalArgumentException("a converter reads 0 to 1023, not " + tenBits);
        }
        inputs.put(sensor, tenBits);
    }

    /** Takes a slave off the bus. */
    public void unplug(int slave) {
        unplugged.set(slave);
    }

    /** Puts a slave back on the bus. */
    public void plugIn(int slave) {
        unplugged.clear(slave);
    }

    /** Leaves so many of the next requests for a reading unanswered. A repeat counts as one. */
    public void ignoreReadings(int count) {
        toIgnore = count;
    }

    /** Waits until so many more readings are being answered. False if one takes longer than {@code watch}. */
    public boolean awaitReadings(int count) {
        return IntStream.range(0, count).allMatch(i -> awaitRise(() -> readings));
    }

    /** Waits until a roll call reaches the last slave. False if that takes longer than {@code watch}. */
    public boolean awaitRollCall() {
        return awaitRise(() -> rollCalls);
    }

    /**
     * The PC, which says nothing until it is told to.
     *
     * @throws dev.busbench.bench.NotWiredException if the bench lacks its lines
     */
    public GreenhousePc pc() {
        if (pc == null) {
            pc = new GreenhousePc(wiring, settings);
        }
        return pc;
    }

    private boolean awaitRise(LongSupplier count) {
        long before = count.getAsLong();
        return wiring.clock()
                .await(
                        () -> count.getAsLong() > before,
                        settings.get(GreenhouseParameters.WATCH) + settings.get(GreenhouseParameters.BOOT));
    }

    private void hear(int character) {
        rollCalls += character == GreenhouseCodec.roll(GreenhouseCodec.SLAVES) ? 1 : 0;
        slaves.forEach((number, slave) -> {
            if (!unplugged.get(number)) {
                slave.hear(character);
            }
        });
    }

    private OptionalInt convert(Sensor sensor) {
        if (toIgnore > 0) {
            toIgnore--;
            return OptionalInt.empty();
        }
        readings++;
        return OptionalInt.of(Objects.requireNonNull(inputs.get(sensor)));
    }
}
