package dev.busbench.profiles.ring;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.SoftSpiSlave;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The slave model: the harness's own when the master is tested, and the emulated slave's application side. */
public final class RingSlave implements Model {
    private final Wiring wiring;
    private final Settings settings;
    private final @Nullable Fault fault;
    private final RegisterFile registers;
    private final SoftSpiSlave port;
    private final ShiftOrder order;
    private final long busy;
    private long received;

    @API(status = API.Status.INTERNAL)
    public RingSlave(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.wiring = wiring;
        this.settings = settings;
        this.fault = fault;
        registers = new RegisterFile(settings);
        order = settings.get(RingParameters.BIT_ORDER);
        long gap = settings.get(RingParameters.BYTE_GAP);
        busy = RingFaults.SLOW.equals(fault) ? gap + (long) (2 * RingParameters.period(settings)) : gap / 2;
        port = new SoftSpiSlave(wiring, RingLines.setup(settings), this::receive);
    }

    /** What one of the slave's registers holds. */
    public int get(RingRegister register) {
        return registers.get(register);
    }

    /** Sets one of the slave's registers, as its terminals do with an input. */
    public void set(RingRegister register, int value) {
        if (!RingFaults.FROZEN_INPUTS.equals(fault)) {
            registers.set(register, value);
            wiring.note(new RingNote.Holds(register, registers.get(register)));
        }
    }

    /** Serves the bytes of so many scans, wherever the master is in its cycle; returns whether they came in time. */
    public boolean awaitScans(int scans) {
        RingScan scan = settings.get(RingParameters.SCAN);
        int bytes = scans * (scan == RingScan.NONE ? RingScan.FULL : scan).bytes();
        long goal = received + bytes;
        long timeout = settings.get(RingParameters.BOOT)
                + 2L * (scans + 1) * settings.get(RingParameters.CYCLE)
                + RingParameters.patience(settings, bytes);
        return wiring.clock().await(() -> received >= goal, timeout);
    }

    private void receive(int bits) {
        received++;
        int reply = registers.run(understood(order.toWire(bits, Byte.SIZE)));
        if (reply != RegisterFile.UNKNOWN) {
            wiring.clock().after(busy, () -> port.load(order.toWire(reply, Byte.SIZE)));
        }
    }

    /** The command that a faulty slave runs in place of the one that it got. */
    private int understood(int command) {
        return switch (RingCodec.kind(command)) {
            case DT_HIGH -> command;
            case DT_LOW -> RingFaults.STUCK_BIT.equals(fault) ? command & ~1 : command;
            case UNDEFINED -> RingFaults.OBEYS_UNDEFINED.equals(fault) ? command & 0x1F : command;
            case GM, LD ->
                RingFaults.SWAPS_BYTES.equals(fault)
                                && RingCodec.register(command).isAnalogue()
                        ? command ^ 1
                        : command;
            case SBC -> understoodSub(command);
        };
    }

    private int understoodSub(int command) {
        if (RingFaults.X_STANDS.equals(fault) && command == RingSubCommand.STORE_AND_STEP.code()) {
            return RingSubCommand.STORE.code();
        }
        if (RingFaults.Y_RESTARTS.equals(fault) && command == RingSubCommand.TABLE_NEXT.code()) {
            return RingSubCommand.TABLE_FIRST.code();
        }
        return RingFaults.SLOF_IS_SLTY.equals(fault) && command == RingSubCommand.SET_OFFSET.code()
                ? RingSubCommand.SET_TYPE.code()
                : command;
    }
}
