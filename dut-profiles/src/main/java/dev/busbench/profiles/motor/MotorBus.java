package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The bus as a test of the slaves sees it: the harness is the master. Each method returns once its transaction is over.
 *
 * <p>{@link #command} is what a real master does. The other calls bend the framing on purpose and never raise the alarm.
 */
public final class MotorBus implements Model {

    /** PWM periods to wait after a command, so that its trace shows the motor's answer. */
    private static final int PERIODS_AFTER_COMMAND = 5;

    private final Wiring wiring;
    private final Clock clock;
    private final MotorMaster master;
    private final List<Integer> roster;
    private final long afterCommand;

    private final Map<String, Pin> sensors = new HashMap<>();

    @API(status = API.Status.INTERNAL)
    public MotorBus(Wiring wiring, Settings settings) {
        this.wiring = wiring;
        clock = wiring.clock();
        master = MotorMaster.ofHarness(wiring, settings);
        roster = settings.get(MotorBusParameters.SLAVES);

        afterCommand = PERIODS_AFTER_COMMAND * settings.get(MotorBusParameters.PWM_PERIOD);
    }

    /** The addresses of the fitted slaves. */
    public List<Integer> slaves() {
        return roster;
    }

    /** Sends a command, and returns whether the slave ACKed. If it did not, the alarm is raised and holds. */
    public boolean command(int address, Speed speed, Direction direction, RunTime time) {
        AtomicBoolean sent = new AtomicBoolean();
        run(done -> master.command(new MotorCommand(checked(address), speed, direction, time), acked -> {
            sent.set(acked);
            done.run();
        }));
        clock.sleep(afterCommand);
        return sent.get();
    }

    /** Calls an address and ends the transaction after the ACK byte; returns whether the ACK was right. */
    public boolean call(int address) {
        run(master.call(checked(address)).end()::play);
        return master.isAckOf(address);
    }

    /** Calls every usable address, and returns those that ACKed. Rule 5 compares them with the roster. */
    public List<Integer> scan() {
        List<Integer> found =
                IntStream.rangeClosed(0x01, 0xFE).filter(this::call).boxed().toList();
        wiring.note(new MotorNote.Scanned(clock.now()));
        return found;
    }

    /** Sends a command, but ends the transaction half-way through the first byte of one of its three states. */
    public void abort(MotorCommand command, Framing during) {
        int half = Byte.SIZE / 2;
        MotorMaster.Transfer address = master.transfer().frame(Framing.ADDRESS);
        MotorMaster.Transfer cut = switch (during) {
            case ADDRESS -> address.sendBits(command.address(), half);
            case ACK -> address.send(command.address()).frame(Framing.ACK).sendBits(MotorCodec.ALL_ONES, half);
            case COMMAND ->
                master.call(command.address()).frame(Framing.COMMAND).sendBits(command.speed().code, half);
            case IDLE -> throw new IllegalArgumentException("a transaction has no bytes in state 11");
        };
        run(cut.end()::play);
    }

    /** Sends a whole command, but clocks its address under another state than 00. */
    public void misframe(MotorCommand command, Framing under) {
        MotorMaster.Transfer start = master.transfer()
                .frame(under)
                .send(command.address())
                .frame(Framing.ACK)
                .send(MotorCodec.ALL_ONES);
        finish(start.frame(Framing.COMMAND).send(master.bytesOf(command)));
    }

    /** Sends a command, with the clock stopped for a while after its first command byte. */
    public void stall(MotorCommand command, long nanos) {
        int[] bytes = master.bytesOf(command);
        finish(master.call(command.address())
                .frame(Framing.COMMAND)
                .send(bytes[0])
                .stall(nanos)
                .send(Arrays.copyOfRange(bytes, 1, bytes.length)));
    }

    /** The same. */
    public void stall(MotorCommand command, Duration time) {
        stall(command, time.toNanos());
    }

    /** Sends a command with the low bit of its last byte flipped. With {@code crc8}, that byte is the CRC. */
    public void corrupt(MotorCommand command) {
        int[] bytes = master.bytesOf(command);
        bytes[bytes.length - 1] ^= 1;
        finish(master.call(command.address()).frame(Framing.COMMAND).send(bytes));
    }

    /** Raises the alarm, which stops all motors, or resets it. */
    public void alarm(boolean raised) {
        master.enableMotors(!raised);
    }

    /** Trips or clears one of a slave's position sensors. The test is skipped if that sensor is not wired. */
    public void sensor(int address, Direction end, boolean tripped) {
        sensors.computeIfAbsent(end.sensorLine(address), wiring::pin).set(tripped);
    }

    private void finish(MotorMaster.Transfer transfer) {
        run(transfer.end()::play);
        clock.sleep(afterCommand);
    }

    private void run(Consumer<Runnable> transaction) {

        AtomicBoolean done = new AtomicBoolean();
        transaction.accept(() -> done.set(true));
        clock.await(done::get, Long.MAX_VALUE);
    }

    private static int checked(int address) {
        if (address < 0 || address > 0xFF) {
            throw new IllegalArgumentException("the address " + address + " does not fit in a byte");
        }
        return address;
    }
}
