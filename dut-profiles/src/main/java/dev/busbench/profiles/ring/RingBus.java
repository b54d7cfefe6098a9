package dev.busbench.profiles.ring;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.trace.Nanos;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The bus as a test of the slave sees it: the harness is the master. Each method returns once its bytes are over. */
public final class RingBus implements Model {
    /** Clocks a reply out. Asking for a register changes nothing in the slave. */
    private static final int FILLER = RingCodec.get(RingRegister.Bank.IR.at(0));

    private final Wiring wiring;
    private final Clock clock;
    private final Settings settings;
    private final RingMaster master;
    private final long gap;

    private boolean free;

    @API(status = API.Status.INTERNAL)
    public RingBus(Wiring wiring, Settings settings) {
        this.wiring = wiring;
        this.settings = settings;
        clock = wiring.clock();
        master = new RingMaster(wiring, settings, null);
        gap = settings.get(RingParameters.BYTE_GAP);
    }

    /** Sends any bytes, and returns the byte that came in during each. From then on the scan rules are off. */
    public int[] send(int... commands) {
        if (IntStream.of(commands).anyMatch(command -> command < 0 || command > 0xFF)) {
            throw new IllegalArgumentException(Arrays.toString(commands) + " are not all bytes from 0 to 255");
        }

        if (!free) {
            free = true;
            wiring.note(new RingNote.FreeCommands());
        }
        int[] replies = new int[commands.length];
        finish(
                commands.length,
                gap,
                done -> master.send(commands, gap, received -> {
                    System.arraycopy(received, 0, replies, 0, replies.length);
                    done.run();
                }));
        return replies;
    }

    /** Sends a command and one more byte, and returns the reply. */
    public int ask(int command) {
        return send(command, FILLER)[1];
    }

    /** Puts a value in DATR, and sends a command that uses it. */
    public void put(int value, int command) {
        send(RingCodec.high(value), RingCodec.low(value), command);
    }

    /** Reads one of the slave's registers. */
    public int read(RingRegister register) {
        return ask(RingCodec.get(register));
    }

    /** Writes one of the slave's registers. */
    public void write(RingRegister register, int value) {
        put(value, RingCodec.load(register));
    }

    /** Points the slave's X at an address in its RAM. */
    public void point(int address) {
        put(address & 0xFF, RingSubCommand.SET_XL.code());
        put(address >> Byte.SIZE, RingSubCommand.SET_XH.code());
    }

    /** Runs one scan with this gap between its bytes, in nanoseconds. */
    public void scan(RingScan scan, long byteGap) {

        finish(scan.bytes(), byteGap, done -> master.scan(scan.inputs(), byteGap, done));
    }

    /** Runs one scan with this gap between its bytes. */
    public void scan(RingScan scan, Duration byteGap) {
        scan(scan, byteGap.toNanos());
    }

    /** Runs one pass of a program that was started at the time {@code since}, and then the digital tasks. */
    public void cycle(RingProgram program, long since) {
        master.step(program, since);
        scan(RingScan.DIGITAL, gap);
    }

    /** The same, with the start as {@link Clock#elapsed} gave it. */
    public void cycle(RingProgram program, Duration since) {
        cycle(program, since.toNanos());
    }

    /** What one of the harness's own registers holds. */
    public int get(RingRegister register) {
        return master.registers.get(register);
    }

    /** Sets one of the harness's own registers, for the next scan. */
    public void set(RingRegister register, int value) {
        master.registers.set(register, value);
    }

    private void finish(int bytes, long byteGap, Consumer<Runnable> action) {
        AtomicBoolean over = new AtomicBoolean();
        action.accept(() -> over.set(true));
        if (!clock.await(over::get, Nanos.seconds(1) + bytes * byteGap + RingParameters.patience(settings, bytes))) {
            throw new BenchException("the bench's SPI port did not finish sending " + bytes + " bytes");
        }
    }
}
