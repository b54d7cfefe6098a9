package dev.busbench.profiles.packet;

import dev.busbench.rule.Side;
import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** What an application did, which the wire does not show. */
@API(status = API.Status.INTERNAL)
public sealed interface PacketNote extends Note {

    /** A packet was put in the host's queue, or in that of its node. */
    record Queued(Side sender, Packet packet, int priority) implements PacketNote {
        @Override
        public String text() {
            return "queued at priority " + priority;
        }
    }

    /** The host was told to poll a node again. */
    record Reactivated(int unit) implements PacketNote {
        @Override
        public String text() {
            return "node " + unit + " reactivated";
        }
    }
}
