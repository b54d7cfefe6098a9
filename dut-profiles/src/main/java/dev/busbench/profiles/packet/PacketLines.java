package dev.busbench.profiles.packet;

import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import org.apiguardian.api.API;

/** The one line of {@code uart-packet-net}. */
@API(status = API.Status.INTERNAL)
public final class PacketLines {
    public static final String NAME = "BUS";
    public static final Line BUS = Line.of(NAME, Side.BOTH, "the RS-485 pair as a receiver reads it; idles high")
            .pulled(Level.HIGH);

    private PacketLines() {}
}
