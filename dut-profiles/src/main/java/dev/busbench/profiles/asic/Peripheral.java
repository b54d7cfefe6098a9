package dev.busbench.profiles.asic;

import dev.busbench.profile.Fault;
import org.jspecify.annotations.Nullable;

/** The inputs and outputs of one peripheral ASIC. */
final class Peripheral {
    /** The bit that the faults of an input or output lose. */
    private static final int DEAD_BIT = 0x10;

    private final int address;
    private final boolean loopback;
    private final @Nullable Fault fault;
    private Io inputs = Io.OFF;
    private Io outputs = Io.OFF;

    Peripheral(int address, boolean loopback, @Nullable Fault fault) {
        this.address = address;
        this.loopback = loopback;
        this.fault = fault;
    }

    boolean has(Fault defect) {
        return defect.equals(fault);
    }

    Io outputs() {
        return outputs;
    }

    void setInputs(Io levels) {
        inputs = levels;
    }

    /** Acts on a frame, and returns the answer that it calls for, if any. */
    @Nullable
    AsicAnswer hear(AsicFrame frame) {
        if (!((has(AsicFaults.IGNORES_CRC) ? frame.content() : frame.message()) instanceof Request request)) {
            return null;
        }
        if (request.kind() == Request.Kind.SWITCH_OFF) {
            outputs = has(AsicFaults.IGNORES_SWITCH_OFF) ? new Io(0, outputs.analogue()) : Io.OFF;
            return has(AsicFaults.ANSWERS_SWITCH_OFF) ? answer() : null;
        }
        if (request.address() != address) {
            return null;
        }
        if (request.kind() != Request.Kind.CHECK) {
            Io wanted = request.kind() == Request.Kind.MIXED
                    ? request.outputs()
                    : new Io(request.outputs().digital(), outputs.analogue());
            outputs = through(wanted, AsicFaults.STUCK_OUTPUT, AsicFaults.DAC_BIT);
        }
        return has(AsicFaults.SILENT) ? null : answer();
    }

    private AsicAnswer answer() {
        return new AsicAnswer(
                has(AsicFaults.WRONG_ADDRESS) ? address ^ 1 : address,
                through(loopback ? outputs : inputs, AsicFaults.STUCK_INPUT, AsicFaults.ADC_BIT));
    }

    private Io through(Io levels, Fault digital, Fault analogue) {
        return new Io(
                levels.digital() & ~(has(digital) ? DEAD_BIT : 0), levels.analogue() & ~(has(analogue) ? DEAD_BIT : 0));
    }
}
