package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Clock;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The master's side of each exchange. It serves the emulated master under test, and the harness when slaves are tested. */
final class GreenhouseMaster {
    private final Wiring wiring;
    private final Clock clock;
    private final UartPort port;
    private final @Nullable Fault fault;
    private final int confirmation;
    private final long pause;
    private final long patience;
    private IntConsumer listener = character -> {};
    private int attempt;
    private int previous;

    GreenhouseMaster(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.wiring = wiring;
        this.clock = wiring.clock();
        this.fault = fault;
        UartFormat format = GreenhouseCodec.bus(settings);
        port = wiring.uart(
                GreenhouseLines.BUS,
                GreenhouseLines.BUS,
                GreenhouseFaults.FAST_MASTER.equals(fault) ? format.withBaud(format.baud() * 1.03) : format);
        confirmation = settings.get(GreenhouseParameters.CONFIRMATION);
        pause = 2 * format.characterTime();
        // A reply that starts at the last moment is heard only once its characters are over.
        patience =
                settings.get(GreenhouseParameters.REPLY_WITHIN) / (GreenhouseFaults.HASTY_RETRY.equals(fault) ? 2 : 1)
                        + 2 * pause
                        + port.latency();
        port.onReceive((character, isSound) -> {
            if (isSound) {
                listener.accept(character);
            }
            previous = isSound ? character : 0;
        });
    }

    /** How long the master waits for a reply. */
    long patience() {
        return patience;
    }

    /** Calls slaves 1 to 4; {@code done} hears which of them confirmed. */
    void rollCall(Consumer<List<Integer>> done) {
        callRoll(1, new ArrayList<>(), done);
    }

    /** Reads a sensor, with one repeat; {@code done} hears nothing after two silences. */
    void read(Sensor sensor, Consumer<OptionalInt> done) {
        int repeats = GreenhouseFaults.TWO_RETRIES.equals(fault) ? 2 : 1;
        clock.after(
                pause,
                () -> ask(
                        sensor,
                        request(sensor.slave(), sensor.code()),
                        GreenhouseFaults.NO_RETRY.equals(fault) ? 0 : repeats,
                        done));
    }

    /** Sends a code that has no reply. */
    void send(int slave, int code, Runnable done) {
        clock.after(pause, () -> port.send(request(slave, code), done));
    }

    private void callRoll(int frame, List<Integer> found, Consumer<List<Integer>> done) {
        if (frame > GreenhouseCodec.SLAVES) {
            done.accept(List.copyOf(found));
            return;
        }
        int slave = GreenhouseFaults.ROLL_BACKWARDS.equals(fault) ? GreenhouseCodec.SLAVES + 1 - frame : frame;
        clock.after(
                pause,
                () -> exchange(
                        new int[] {GreenhouseCodec.roll(slave)},
                        character -> character == confirmation + slave,
                        reply -> {
                            reply.ifPresent(character -> found.add(slave));
                            callRoll(frame + 1, found, done);
                        }));
    }

    private void ask(Sensor sensor, int[] characters, int repeats, Consumer<OptionalInt> done) {
        exchange(
                characters,
                character ->
                        previous == GreenhouseCodec.address(sensor.slave()) && !GreenhouseCodec.isMarked(character),
                reply -> {
                    if (reply.isPresent() || repeats == 0) {
                        done.accept(reply);
                    } else {
                        ask(sensor, new int[] {data(sensor.code())}, repeats - 1, done);
                    }
                });
    }

    private void exchange(int[] characters, IntPredicate endsReply, Consumer<OptionalInt> done) {
        int own = ++attempt;
        Consumer<OptionalInt> once = reply -> {
            if (attempt == own) {
                attempt++;
                done.accept(reply);
            }
        };
        previous = 0;
        listener = character -> {
            if (endsReply.test(character)) {
                once.accept(OptionalInt.of(character));
            }
        };
        port.send(characters, () -> clock.after(patience, () -> once.accept(OptionalInt.empty())));
    }

    private int[] request(int slave, int code) {
        wiring.note(new GreenhouseNote(Side.MASTER, slave, code));
        return new int[] {GreenhouseCodec.address(slave), data(code)};
    }

    /** On the wire, an 8-bit character and a bit of idle line are a 9-bit character with its mark set. */
    private int data(int code) {
        return GreenhouseFaults.EIGHT_BIT_DATA.equals(fault) ? code | GreenhouseCodec.MARK : code;
    }
}
