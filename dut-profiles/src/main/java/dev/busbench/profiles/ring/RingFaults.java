package dev.busbench.profiles.ring;

import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code spi-ring}. */
@API(status = API.Status.INTERNAL)
public final class RingFaults {
    static final Fault SELECT_INVERTED =
            Fault.of("select-inverted", Side.MASTER, "the master takes SS high for its bytes", RingRules.SS_FRAMING);
    static final Fault FAST_SCLK =
            Fault.of("fast-sclk", Side.MASTER, "SCLK runs a quarter too fast", RingRules.CLOCK_RATE);
    static final Fault SHORT_GAP =
            Fault.of("short-byte-gap", Side.MASTER, "the master waits two thirds of the gap", RingRules.BYTE_GAP);
    static final Fault RESERVED = Fault.of(
            "reserved-sub-command", Side.MASTER, "the master sends 0x65 after each task", RingRules.VALID_COMMAND);
    static final Fault PAST_FILE = Fault.of(
            "index-past-registers",
            Side.MASTER,
            "the master sets bit 3 of each index that it loads",
            RingRules.VALID_COMMAND);
    static final Fault LOW_FIRST =
            Fault.of("low-nibble-first", Side.MASTER, "a task starts with DT low", RingRules.TASK_SEQUENCE);
    static final Fault LOADS_INPUT = Fault.of(
            "task-loads-input", Side.MASTER, "a task loads the input that it has read", RingRules.TASK_SEQUENCE);
    static final Fault SKIPS_TASK =
            Fault.of("scan-skips-task", Side.MASTER, "the scan leaves out its second task", RingRules.SCAN_ORDER);
    static final Fault EARLY_READ =
            Fault.of("reply-read-early", Side.MASTER, "the master takes an input's value from the byte before");
    static final Fault FAST_FLASH = Fault.of("fast-flasher", Side.MASTER, "the master's timer runs out a fifth early");
    static final Fault STUCK_BIT =
            Fault.of("stuck-datr-bit", Side.SLAVES, "bit 0 of DATR is always 0", RingRules.REPLY_MATCHES);
    static final Fault SLOW = Fault.of(
            "slow-command", Side.SLAVES, "the slave's reply is ready only after the gap", RingRules.REPLY_MATCHES);
    static final Fault X_STANDS =
            Fault.of("x-not-stepped", Side.SLAVES, "0x68 leaves X as it is", RingRules.REPLY_MATCHES);
    static final Fault Y_RESTARTS =
            Fault.of("y-restarts", Side.SLAVES, "0x6B starts Y again, as 0x6C does", RingRules.REPLY_MATCHES);
    static final Fault SLOF_IS_SLTY =
            Fault.of("offset-overwrites-type", Side.SLAVES, "0x63 sets SLTY", RingRules.REPLY_MATCHES);
    static final Fault OBEYS_UNDEFINED = Fault.of(
            "obeys-undefined-bytes", Side.SLAVES, "the slave takes 0x20 to 0x5F for DT", RingRules.REPLY_MATCHES);
    static final Fault SWAPS_BYTES = Fault.of(
            "analogue-bytes-swapped",
            Side.SLAVES,
            "GM and LD both take an analogue register's high byte first",
            RingRules.REPLY_MATCHES);
    static final Fault FROZEN_INPUTS =
            Fault.of("frozen-inputs", Side.SLAVES, "the slave's terminals do not reach its input registers");

    public static final List<Fault> ALL = List.of(
            SELECT_INVERTED,
            FAST_SCLK,
            SHORT_GAP,
            RESERVED,
            PAST_FILE,
            LOW_FIRST,
            LOADS_INPUT,
            SKIPS_TASK,
            EARLY_READ,
            FAST_FLASH,
            STUCK_BIT,
            SLOW,
            X_STANDS,
            Y_RESTARTS,
            SLOF_IS_SLTY,
            OBEYS_UNDEFINED,
            SWAPS_BYTES,
            FROZEN_INPUTS);

    private RingFaults() {}
}
