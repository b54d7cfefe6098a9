package dev.busbench.profiles.packet;

import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Setting;
import dev.busbench.profiles.internal.Declarations;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** The parameters of {@code uart-packet-net}. */
public final class PacketParameters {
    private static final Declarations<Setting<?>> PARAMETERS = new Declarations<>();

    public static final Setting<List<Integer>> NODES =
            PARAMETERS.add(Setting.integers("nodes", "1,2,3", 0, 0xFF, "units of the fitted nodes")
                    .assumed());
    static final Setting<Integer> BAUD =
            PARAMETERS.add(Setting.integer("baud", "115200", 300, 10_000_000, "bit rate; characters are 8N1"));
    public static final Setting<Long> REPLY_WITHIN =
            PARAMETERS.add(Setting.period("reply-within", "20ms", "from a packet's end to the start of its answer")
                    .assumed());
    public static final Setting<Integer> RETRIES =
            PARAMETERS.add(Setting.integer("retries", "3", 0, 100, "repeats after the first attempt")
                    .assumed());
    public static final Setting<Long> CYCLE_WITHIN =
            PARAMETERS.add(Setting.period("cycle-within", "500ms", "longest time between two polls of an active node")
                    .assumed());
    public static final Setting<Long> WATCH =
            PARAMETERS.add(Setting.period("watch", "2s", "longest wait for a host under test to poll")
                    .assumed());
    static final Setting<Integer> SYNC =
            PARAMETERS.add(Setting.integer("sync", "0x16", 0, 0xFF, "the byte that opens a packet, twice")
                    .assumed());
    static final Setting<Integer> CRC_POLYNOMIAL =
            PARAMETERS.add(Setting.integer("crc-polynomial", "0x1021", 1, 0xFFFF, "the CRC's polynomial"));
    static final Setting<Integer> CRC_START =
            PARAMETERS.add(Setting.integer("crc-start", "0xFFFF", 0, 0xFFFF, "the CRC's start value")
                    .assumed());
    static final Setting<ShiftOrder> CRC_ORDER =
            PARAMETERS.add(Setting.choice("crc-order", ShiftOrder.MSB, "the CRC's first byte: msb or lsb")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<Long> PACKET_GAP =
            PARAMETERS.add(Setting.period("packet-gap", "5ms", "a longer pause ends an unfinished packet")
                    .assumed());

    static final Setting<Long> TURNAROUND = PARAMETERS.add(
            Setting.period("turnaround", "500us", "how long the models leave the bus idle before they send")
                    .assumed());
    static final Setting<Long> POLL_PAUSE =
            PARAMETERS.add(Setting.period("poll-pause", "5ms", "the emulated host's rest before each poll")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<Long> BOOT =
            PARAMETERS.add(Setting.duration("boot", "40ms", "from reset until the nodes listen")
                    .assumed());

    static {
        Arrays.stream(PacketCode.values()).map(PacketCode::setting).forEach(PARAMETERS::add);
    }

    @API(status = API.Status.INTERNAL)
    public static final List<Setting<?>> ALL = PARAMETERS.all();

    private PacketParameters() {}
}
