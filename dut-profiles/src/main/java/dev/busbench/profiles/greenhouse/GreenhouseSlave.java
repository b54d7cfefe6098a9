package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import dev.busbench.rule.Side;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One slave: it confirms the roll call, and takes the data that follows its own address. */
final class GreenhouseSlave {
    private final Wiring wiring;
    private final RandomGenerator random;
    private final ReplyDelay delay;
    private final int number;
    private final @Nullable Fault fault;
    private final Consumer<int[]> transmit;
    private final Function<Sensor, OptionalInt> converter;
    private final Map<Actuator, SlaveOutputs> outputs = new EnumMap<>(Actuator.class);
    private final int confirmation;
    private final long characterTime;
    private final long within;
    private boolean addressed;

    /** The {@code converter} gives ten bits, or nothing to leave a reading unanswered. */
    GreenhouseSlave(
            Wiring wiring,
            Settings settings,
            ReplyDelay delay,
            int number,
            @Nullable Fault fault,
            Consumer<int[]> transmit,
            Function<Sensor, OptionalInt> converter) {
        this.wiring = wiring;
        this.random = wiring.random();
        this.delay = delay;
        this.number = number;
        this.fault = fault;
        this.transmit = transmit;
        this.converter = converter;
        confirmation = settings.get(GreenhouseParameters.CONFIRMATION) + number;
        characterTime = GreenhouseCodec.bus(settings).characterTime();
        within = settings.get(GreenhouseParameters.REPLY_WITHIN);
        Actuator.of(List.of(number))
                .forEach(actuator -> outputs.put(actuator, new SlaveOutputs(wiring, settings, actuator, fault)));
    }

    void hear(int character) {
        if (!GreenhouseCodec.isMarked(character)) {
            if (addressed) {
                obey(character);
            }
            return;
        }
        addressed = character == GreenhouseCodec.address(number)
                || (addressed && GreenhouseFaults.KEEPS_LISTENING.equals(fault));
        if (character == GreenhouseCodec.roll(number) && !GreenhouseFaults.MISSES_ROLL.equals(fault)) {
            wiring.clock().after(turnaround(), () -> transmit.accept(new int[] {confirmation}));
        }
    }

    private void obey(int code) {
        Sensor sensor = Sensor.at(number, code);
        OptionalInt converted = sensor == null ? OptionalInt.empty() : converter.apply(sensor);
        // A reading that is left unanswered is not over: its repeat comes with no address.
        addressed = (sensor != null && converted.isEmpty()) || GreenhouseFaults.KEEPS_LISTENING.equals(fault);
        converted.ifPresent(this::answer);
        Actuator actuator = Actuator.at(number, code);
        if (actuator != null) {
            wiring.clock()
                    .after(
                            turnaround(),
                            () -> Objects.requireNonNull(outputs.get(actuator)).obey(code));
            if (GreenhouseFaults.ANSWERS_ACTION.equals(fault)) {
                answer(0);
            }
        }
    }

    private void answer(int tenBits) {
        int value = GreenhouseFaults.LOW_BITS.equals(fault) ? tenBits & 0xFF : tenBits >> 2;
        int address = GreenhouseCodec.address(number)
                ^ (GreenhouseFaults.UNMARKED_REPLY.equals(fault) ? GreenhouseCodec.MARK : 0);
        wiring.clock().after(turnaround() + (GreenhouseFaults.LATE_READING.equals(fault) ? within : 0), () -> {
            wiring.note(new GreenhouseNote(Side.SLAVES, number, value));
            transmit.accept(
                    GreenhouseFaults.TWO_VALUES.equals(fault)
                            ? new int[] {address, value, tenBits & 3}
                            : new int[] {address, value});
        });
    }

    /** Long enough for the master to end its stop bit and let go of the bus. */
    private long turnaround() {
        return delay.next(random, characterTime / 4, characterTime / 4);
    }
}
