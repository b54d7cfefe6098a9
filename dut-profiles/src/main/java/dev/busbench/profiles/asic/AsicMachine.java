package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The emulated peripherals, seen from the machine that they control. A test that declares it is skipped on other benches. */
public final class AsicMachine implements Model {
    private final Clock clock;
    private final Settings settings;
    private final Transceiver line;
    private final PeripheralGroup group;
    private final @Nullable Pin anyOutput;
    private final @Nullable Modem modem;
    private final boolean modemSends;

    @API(status = API.Status.INTERNAL)
    public AsicMachine(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.settings = settings;
        clock = wiring.clock();
        line = Transceiver.onBus(wiring, settings);
        group = new PeripheralGroup(wiring, settings, ReplyDelay.OF_DEVICE, fault);
        anyOutput = wiring.has(AsicLines.OUT) ? wiring.pin(AsicLines.OUT) : null;
        modem = wiring.has(AsicLines.CABLE) ? new Modem(wiring, settings) : null;
        modemSends = !AsicFaults.DEAD_MODEM.equals(fault);
        line.onFrame(this::heard);
    }

    /** Puts levels on a peripheral's inputs. With {@code loopback} its outputs override them. */
    public void setInputs(int address, Io levels) {
        group.at(address).setInputs(levels);
    }

    /** The levels on a peripheral's outputs. */
    public Io outputs(int address) {
        return group.at(address).outputs();
    }

    private void heard(AsicFrame request) {
        group.hear(request, (peripheral, answer) -> {
            long latency = peripheral.has(AsicFaults.LATE)
                    ? settings.get(AsicParameters.REPLY_WITHIN)
                            + 2 * line.codec().cell()
                    : group.latency();
            clock.at(request.end() + latency, () -> send(request, peripheral, answer));
        });
        if (anyOutput != null) {
            anyOutput.set(group.isAnyOutputOn());
        }
    }

    private void send(AsicFrame request, Peripheral peripheral, AsicAnswer answer) {
        List<Boolean> halves = new ArrayList<>(
                peripheral.has(AsicFaults.BAD_CRC)
                        ? line.codec().halvesWithBadCrc(answer)
                        : line.codec().halves(answer));
        if (peripheral.has(AsicFaults.BAD_CELL)) {
            int cell = halves.size() - 2 * AsicCodec.CRC_BITS;
            Collections.fill(
                    halves.subList(cell, cell + 2), !line.codec().format().idlesHigh());
        }
        double speed = 1 - (peripheral.has(AsicFaults.SLOW_BITS) ? AsicFaults.rateError(settings) : 0);
        line.send(halves, speed);
        if (modem != null && modemSends) {
            modem.answer(request, halves, speed);
        }
    }
}
