package dev.busbench.profiles.packet;

import dev.busbench.profile.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node: its queue, its answers, and a small application that gives its version and echoes. */
public final class PacketNode {
    private static final int[] VERSION = "busbench node 1".chars().toArray();
    /** Keeps memory constant on a long run. */
    private static final int MOST_KEPT = 1000;

    private final int unit;
    private final PacketCodec codec;
    private final @Nullable Fault fault;
    private final PacketQueue queue;
    private final Deque<Packet> received = new ArrayDeque<>();
    private boolean awaitsReceipt;
    private boolean silent;
    private int toRefuse;
    private int toCorrupt;
    private long polls;

    PacketNode(int unit, PacketCodec codec, @Nullable Fault fault) {
        this.unit = unit;
        this.codec = codec;
        this.fault = fault;
        queue = new PacketQueue(has(PacketFaults.NODE_FIFO));
        silent = has(PacketFaults.NODE_SILENT);
    }

    /** The node's unit. */
    public int unit() {
        return unit;
    }

    /** Queues a packet for the host. A higher priority leaves sooner. */
    public void queue(Packet packet, int priority) {
        queue.require(packet, priority);
    }

    /** Whether the host has ACKed every queued packet. */
    public boolean isDrained() {
        return queue.isEmpty();
    }

    /** The messages that reached the application, oldest first; at most the latest thousand. */
    public List<Packet> received() {
        return List.copyOf(received);
    }

    /** How many polls it has heard, answered or not. */
    public long polls() {
        return polls;
    }

    /** Stops answering, or starts again. */
    public void silence(boolean on) {
        silent = on;
    }

    /** Answers this many polls or messages with NAK. */
    public void refuseNext(int count) {
        toRefuse = count;
    }

    /** Sends this many queued packets with a wrong CRC. */
    public void corruptNext(int count) {
        toCorrupt = count;
    }

    /** Hears any packet on the bus, and gives the bytes of its answer: none for silence. */
    int[] answer(Packet packet, boolean intact) {
        boolean own = packet.unit() == unit;
        boolean isReceipt = takesReceipt(packet, intact);
        boolean polled = own && intact && codec.is(packet, PacketCode.POLL);
        polls += polled ? 1 : 0;
        if (!own
                || isReceipt
                || silent
                || (has(PacketFaults.NODE_SHORT_BUFFER) && packet.data().size() == Packet.MOST_DATA)) {
            return new int[0];
        }
        if (intact && toRefuse > 0) {
            toRefuse--;
            return bytesOf(codec.packet(unit, PacketCode.NAK));
        }
        return polled
                ? offer()
                : bytesOf(codec.packet(unit, accepts(packet, intact) ? PacketCode.ACK : PacketCode.NAK));
    }

    int[] status() {
        return bytesOf(codec.packet(unit, PacketCode.STA, 0));
    }

    boolean has(Fault defect) {
        return defect.equals(fault);
    }

    /** Whether the packet is one that needs no answer. An ACK ends the offer before it. */
    private boolean takesReceipt(Packet packet, boolean intact) {
        boolean acked = intact && packet.unit() == unit && codec.is(packet, PacketCode.ACK);
        if (awaitsReceipt && (acked || has(PacketFaults.NODE_FORGETS))) {
            queue.removeOffered();
        }
        boolean isReceipt = codec.isReply(packet) || (awaitsReceipt && !intact);
        awaitsReceipt = false;
        return isReceipt;
    }

    private int[] offer() {
        Packet offered = queue.offer();
        if (offered == null) {
            return status();
        }
        awaitsReceipt = true;
        int[] bytes = bytesOf(offered);
        if (toCorrupt > 0) {
            toCorrupt--;
            bytes[bytes.length - 1] ^= 1;
        }
        return bytes;
    }

    private boolean accepts(Packet packet, boolean intact) {
        if (intact) {
            return deliver(packet);
        }
        if (has(PacketFaults.NODE_USES_CORRUPTION)) {
            deliver(packet);
        }
        return has(PacketFaults.NODE_ACKS_CORRUPTION);
    }

    /** False if there is no room for the reply. */
    private boolean deliver(Packet sent) {
        Packet message = has(PacketFaults.NODE_STRIPS_SYNC)
                ? new Packet(
                        unit,
                        sent.code(),
                        sent.data().stream()
                                .filter(value -> value != codec.sync())
                                .toList())
                : sent;
        boolean urgent = codec.is(message, PacketCode.URGENT);
        boolean taken = true;
        if (urgent || codec.is(message, PacketCode.ECHO)) {
            taken = queue.add(message, urgent ? 1 : 0);
        } else if (codec.is(message, PacketCode.VER) && message.data().isEmpty()) {
            taken = queue.add(codec.packet(unit, PacketCode.VER, VERSION), 0);
        }
        if (taken && received.add(message) && received.size() > MOST_KEPT) {
            received.remove();
        }
        return taken;
    }

    private int[] bytesOf(Packet packet) {
        int[] bytes = codec.encode(packet);
        if (has(PacketFaults.NODE_WRONG_LENGTH)) {
            bytes[PacketCodec.LENGTH] = (bytes[PacketCodec.LENGTH] + 1) & 0xFF;
        }
        return has(PacketFaults.NODE_WRONG_CRC) ? PacketCodec.withCrcSwapped(bytes) : bytes;
    }
}
