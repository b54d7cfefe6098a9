package dev.busbench.profiles.motor;

import dev.busbench.checksum.Crc;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Settings;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How bytes are put on this bus, for the models and the monitor alike. */
@API(status = API.Status.INTERNAL)
public final class MotorCodec {
    /** What the master sends while it clocks the ACK in, and what it reads if nobody answers. */
    public static final int ALL_ONES = 0xFF;

    private final ShiftOrder order;
    private final OptionalInt fixedAck;
    private final @Nullable Crc crc;
    private final boolean samplesOnLeadingEdge;

    public MotorCodec(Settings settings) {
        order = settings.get(MotorBusParameters.BIT_ORDER);
        fixedAck = settings.get(MotorBusParameters.ACK);
        crc = settings.get(MotorBusParameters.CRC8)
                ? Crc.plain(8, settings.get(MotorBusParameters.CRC8_POLYNOMIAL), 0)
                : null;
        samplesOnLeadingEdge = settings.get(MotorBusParameters.SAMPLE_EDGE) == MotorBusParameters.SampleEdge.LEADING;
    }

    /** Turns a byte into its bits in the order of the wire, or back. */
    public int wire(int value) {
        return order.toWire(value & 0xFF, Byte.SIZE);
    }

    public boolean samplesOn(boolean leadingEdge) {
        return leadingEdge == samplesOnLeadingEdge;
    }

    public int ackOf(int address) {
        return fixedAck.orElse(address);
    }

    /** The number of bytes under framing 10. */
    public int commandBytes() {
        return crc == null ? 3 : 4;
    }

    int[] encode(MotorCommand command) {
        return withCrc(command.address(), command.speed().code, command.direction().code, command.time().code);
    }

    public int[] withCrc(int address, int speed, int direction, int time) {
        return crc == null
                ? new int[] {speed, direction, time}
                : new int[] {speed, direction, time, (int) crc.of(address, speed, direction, time)};
    }

    public boolean hasRightCrc(int address, int[] bytes) {
        return Arrays.equals(bytes, withCrc(address, bytes[0], bytes[1], bytes[2]));
    }
}
