package dev.busbench.profiles.ring;

import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.FaultDeclarations;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code spi-ring}. */
@API(status = API.Status.INTERNAL)
public final class RingFaults {
    private static final FaultDeclarations FAULTS = new FaultDeclarations();

    static final Fault SELECT_INVERTED =
            FAULTS.master("select-inverted", "the master takes SS high for its bytes", RingRules.SS_FRAMING);
    static final Fault FAST_SCLK = FAULTS.master("fast-sclk", "SCLK runs a quarter too fast", RingRules.CLOCK_RATE);
    static final Fault SHORT_GAP =
            FAULTS.master("short-byte-gap", "the master waits two thirds of the gap", RingRules.BYTE_GAP);
    static final Fault RESERVED =
            FAULTS.master("reserved-sub-command", "the master sends 0x65 after each task", RingRules.VALID_COMMAND);
    static final Fault PAST_FILE = FAULTS.master(
            "index-past-registers", "the master sets bit 3 of each index that it loads", RingRules.VALID_COMMAND);
    static final Fault LOW_FIRST =
            FAULTS.master("low-nibble-first", "a task starts with DT low", RingRules.TASK_SEQUENCE);
    static final Fault LOADS_INPUT =
            FAULTS.master("task-loads-input", "a task loads the input that it has read", RingRules.TASK_SEQUENCE);
    static final Fault SKIPS_TASK =
            FAULTS.master("scan-skips-task", "the scan leaves out its second task", RingRules.SCAN_ORDER);
    static final Fault EARLY_READ =
            FAULTS.master("reply-read-early", "the master takes an input's value from the byte before");
    static final Fault FAST_FLASH = FAULTS.master("fast-flasher", "the master's timer runs out a fifth early");
    static final Fault STUCK_BIT = FAULTS.slave("stuck-datr-bit", "bit 0 of DATR is always 0", RingRules.REPLY_MATCHES);
    static final Fault SLOW =
            FAULTS.slave("slow-command", "the slave's reply is ready only after the gap", RingRules.REPLY_MATCHES);
    static final Fault X_STANDS = FAULTS.slave("x-not-stepped", "0x68 leaves X as it is", RingRules.REPLY_MATCHES);
    static final Fault Y_RESTARTS =
            FAULTS.slave("y-restarts", "0x6B starts Y again, as 0x6C does", RingRules.REPLY_MATCHES);
    static final Fault SLOF_IS_SLTY = FAULTS.slave("offset-overwrites-type", "0x63 sets SLTY", RingRules.REPLY_MATCHES);
    static final Fault OBEYS_UNDEFINED =
            FAULTS.slave("obeys-undefined-bytes", "the slave takes 0x20 to 0x5F for DT", RingRules.REPLY_MATCHES);
    static final Fault SWAPS_BYTES = FAULTS.slave(
            "analogue-bytes-swapped",
            "GM and LD both take an analogue register's high byte first",
            RingRules.REPLY_MATCHES);
    static final Fault FROZEN_INPUTS =
            FAULTS.slave("frozen-inputs", "the slave's terminals do not reach its input registers");

    public static final List<Fault> ALL = FAULTS.all();

    private RingFaults() {}
}
