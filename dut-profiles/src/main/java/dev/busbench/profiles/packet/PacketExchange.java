package dev.busbench.profiles.packet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction: a packet, its answer, and the host's ACK or NAK if that answer was a node's own packet.
 *
 * @param until when the next packet began, or the capture ended
 * @param isOpen whether noise or the capture's end hides what came next
 */
record PacketExchange(Opener opener, List<Burst> bursts, long until, boolean isOpen) {

    /** Who sent the first packet. */
    enum Opener {
        HOST,
        /** A reply came when nothing was asked. */
        STRAY,
        /** The capture does not show whose turn it was. */
        UNKNOWN
    }

    Burst request() {
        return bursts.get(0);
    }

    @Nullable
    Burst answer() {
        return bursts.size() > 1 ? bursts.get(1) : null;
    }

    @Nullable
    Burst receipt() {
        return bursts.size() > 2 ? bursts.get(2) : null;
    }

    Burst last() {
        return bursts.get(bursts.size() - 1);
    }
}
