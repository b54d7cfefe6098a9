package dev.busbench.profiles.packet;

import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.FaultDeclarations;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code uart-packet-net}. A node's fault goes into the second node of the roster, or the only one. */
@API(status = API.Status.INTERNAL)
public final class PacketFaults {
    private static final FaultDeclarations FAULTS = new FaultDeclarations();

    static final Fault NODE_WRONG_LENGTH =
            FAULTS.slave("node-wrong-length", "a node's length byte counts itself", PacketRules.PACKET_FORMAT);
    static final Fault NODE_WRONG_CRC =
            FAULTS.slave("node-wrong-crc", "a node sends its CRC bytes in the wrong order", PacketRules.CRC);
    static final Fault NODE_BABBLES = FAULTS.slave(
            "node-speaks-unasked", "a node sends its status when the bus is quiet", PacketRules.HOST_INITIATES);
    static final Fault NODE_ANSWERS_OTHERS = FAULTS.slave(
            "node-answers-other-units",
            "a node answers polls of units that are not fitted",
            PacketRules.HOST_INITIATES);
    static final Fault NODE_SILENT =
            FAULTS.slave("node-never-answers", "a node never answers", PacketRules.NODE_ANSWERS);
    static final Fault NODE_LATE = FAULTS.slave(
            "node-answers-late", "a node takes twice the allowed time to answer", PacketRules.NODE_ANSWERS);
    static final Fault NODE_SHORT_BUFFER =
            FAULTS.slave("node-short-buffer", "a node loses packets of the greatest length", PacketRules.NODE_ANSWERS);
    static final Fault NODE_NO_RESYNC = FAULTS.slave(
            "node-never-resyncs", "the nodes wait for ever for the rest of a cut packet", PacketRules.NODE_ANSWERS);
    static final Fault NODE_ACKS_CORRUPTION = FAULTS.slave(
            "node-acks-corruption", "a node ACKs a packet whose CRC is wrong", PacketRules.NO_ACK_ON_CORRUPTION);
    static final Fault NODE_FORGETS =
            FAULTS.slave("node-forgets-packet", "a node offers a packet once, ACKed or not", PacketRules.RETRANSMIT);
    static final Fault NODE_FIFO =
            FAULTS.slave("node-ignores-priority", "a node sends its oldest packet first", PacketRules.PRIORITY_ORDER);
    static final Fault NODE_USES_CORRUPTION =
            FAULTS.slave("node-uses-corruption", "a node NAKs a corrupted packet, but acts on it");
    static final Fault NODE_STRIPS_SYNC = FAULTS.slave("node-strips-sync", "a node takes sync bytes out of the data");
    static final Fault HOST_ONE_SYNC =
            FAULTS.master("host-one-sync", "the host sends one sync byte", PacketRules.PACKET_FORMAT);
    static final Fault HOST_WRONG_CRC =
            FAULTS.master("host-wrong-crc", "the host sends its CRC bytes in the wrong order", PacketRules.CRC);
    static final Fault HOST_ACKS_CORRUPTION = FAULTS.master(
            "host-acks-corruption", "the host ACKs a packet whose CRC is wrong", PacketRules.NO_ACK_ON_CORRUPTION);
    static final Fault HOST_NEVER_REPEATS =
            FAULTS.master("host-never-repeats", "the host sends each packet once", PacketRules.RETRANSMIT);
    static final Fault HOST_CHANGES_REPEAT =
            FAULTS.master("host-changes-repeat", "the host repeats a message without its data", PacketRules.RETRANSMIT);
    static final Fault HOST_EXTRA_RETRY =
            FAULTS.master("host-extra-retry", "the host repeats once too often", PacketRules.RETRY_LIMIT);
    static final Fault HOST_GIVES_UP_EARLY =
            FAULTS.master("host-gives-up-early", "the host repeats once too seldom", PacketRules.RETRY_LIMIT);
    static final Fault HOST_KEEPS_POLLING = FAULTS.master(
            "host-keeps-dead-node", "the host keeps a dead node on its active list", PacketRules.RETRY_LIMIT);
    static final Fault HOST_FIFO = FAULTS.master(
            "host-ignores-priority", "the host sends its oldest message first", PacketRules.PRIORITY_ORDER);
    static final Fault HOST_NO_REACTIVATION =
            FAULTS.master("host-never-reactivates", "the host ignores a reactivation", PacketRules.REACTIVATION);
    static final Fault HOST_WRONG_HANDLER =
            FAULTS.master("host-wrong-handler", "the host gives every packet to the first node's handler");
    static final Fault HOST_POLLS_DISABLED = FAULTS.master(
            "host-polls-disabled-node", "reactivating all nodes wakes one that is marked as never polled");

    public static final List<Fault> ALL = FAULTS.all();

    private PacketFaults() {}
}
