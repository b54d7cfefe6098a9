package dev.busbench.profiles.packet;

import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code uart-packet-net}. A node's fault goes into the second node of the roster, or the only one. */
@API(status = API.Status.INTERNAL)
public final class PacketFaults {
    static final Fault NODE_WRONG_LENGTH =
            node("wrong-length", "a node's length byte counts itself", PacketRules.PACKET_FORMAT);
    static final Fault NODE_WRONG_CRC =
            node("wrong-crc", "a node sends its CRC bytes in the wrong order", PacketRules.CRC);
    static final Fault NODE_BABBLES =
            node("speaks-unasked", "a node sends its status when the bus is quiet", PacketRules.HOST_INITIATES);
    static final Fault NODE_ANSWERS_OTHERS = node(
            "answers-other-units", "a node answers polls of units that are not fitted", PacketRules.HOST_INITIATES);
    static final Fault NODE_SILENT = node("never-answers", "a node never answers", PacketRules.NODE_ANSWERS);
    static final Fault NODE_LATE =
            node("answers-late", "a node takes twice the allowed time to answer", PacketRules.NODE_ANSWERS);
    static final Fault NODE_SHORT_BUFFER =
            node("short-buffer", "a node loses packets of the greatest length", PacketRules.NODE_ANSWERS);
    static final Fault NODE_NO_RESYNC =
            node("never-resyncs", "the nodes wait for ever for the rest of a cut packet", PacketRules.NODE_ANSWERS);
    static final Fault NODE_ACKS_CORRUPTION =
            node("acks-corruption", "a node ACKs a packet whose CRC is wrong", PacketRules.NO_ACK_ON_CORRUPTION);
    static final Fault NODE_FORGETS =
            node("forgets-packet", "a node offers a packet once, ACKed or not", PacketRules.RETRANSMIT);
    static final Fault NODE_FIFO =
            node("ignores-priority", "a node sends its oldest packet first", PacketRules.PRIORITY_ORDER);
    static final Fault NODE_USES_CORRUPTION = node("uses-corruption", "a node NAKs a corrupted packet, but acts on it");
    static final Fault NODE_STRIPS_SYNC = node("strips-sync", "a node takes sync bytes out of the data");
    static final Fault HOST_ONE_SYNC = host("one-sync", "the host sends one sync byte", PacketRules.PACKET_FORMAT);
    static final Fault HOST_WRONG_CRC =
            host("wrong-crc", "the host sends its CRC bytes in the wrong order", PacketRules.CRC);
    static final Fault HOST_ACKS_CORRUPTION =
            host("acks-corruption", "the host ACKs a packet whose CRC is wrong", PacketRules.NO_ACK_ON_CORRUPTION);
    static final Fault HOST_NEVER_REPEATS =
            host("never-repeats", "the host sends each packet once", PacketRules.RETRANSMIT);
    static final Fault HOST_CHANGES_REPEAT =
            host("changes-repeat", "the host repeats a message without its data", PacketRules.RETRANSMIT);
    static final Fault HOST_EXTRA_RETRY =
            host("extra-retry", "the host repeats once too often", PacketRules.RETRY_LIMIT);
    static final Fault HOST_GIVES_UP_EARLY =
            host("gives-up-early", "the host repeats once too seldom", PacketRules.RETRY_LIMIT);
    static final Fault HOST_KEEPS_POLLING =
            host("keeps-dead-node", "the host keeps a dead node on its active list", PacketRules.RETRY_LIMIT);
    static final Fault HOST_FIFO =
            host("ignores-priority", "the host sends its oldest message first", PacketRules.PRIORITY_ORDER);
    static final Fault HOST_NO_REACTIVATION =
            host("never-reactivates", "the host ignores a reactivation", PacketRules.REACTIVATION);
    static final Fault HOST_WRONG_HANDLER =
            host("wrong-handler", "the host gives every packet to the first node's handler");
    static final Fault HOST_POLLS_DISABLED =
            host("polls-disabled-node", "reactivating all nodes wakes one that is marked as never polled");

    public static final List<Fault> ALL = List.of(
            NODE_WRONG_LENGTH,
            NODE_WRONG_CRC,
            NODE_BABBLES,
            NODE_ANSWERS_OTHERS,
            NODE_SILENT,
            NODE_LATE,
            NODE_SHORT_BUFFER,
            NODE_NO_RESYNC,
            NODE_ACKS_CORRUPTION,
            NODE_FORGETS,
            NODE_FIFO,
            NODE_USES_CORRUPTION,
            NODE_STRIPS_SYNC,
            HOST_ONE_SYNC,
            HOST_WRONG_CRC,
            HOST_ACKS_CORRUPTION,
            HOST_NEVER_REPEATS,
            HOST_CHANGES_REPEAT,
            HOST_EXTRA_RETRY,
            HOST_GIVES_UP_EARLY,
            HOST_KEEPS_POLLING,
            HOST_FIFO,
            HOST_NO_REACTIVATION,
            HOST_WRONG_HANDLER,
            HOST_POLLS_DISABLED);

    private PacketFaults() {}

    private static Fault node(String name, String description, Rule... trips) {
        return Fault.of("node-" + name, Side.SLAVES, description, trips);
    }

    private static Fault host(String name, String description, Rule... trips) {
        return Fault.of("host-" + name, Side.MASTER, description, trips);
    }
}
