package dev.busbench.profiles.packet;

import dev.busbench.bench.Model;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All fitted nodes, behind one port. In a test of the host the harness plays them; in a test of nodes, only an emulated device has it. */
public final class PacketNodes implements Model {
    private final Wiring wiring;
    private final PacketCodec codec;
    private final PacketLink link;
    private final Map<Integer, PacketNode> nodes = new LinkedHashMap<>();
    private final long within;
    private Timer babble = Timer.NONE;

    @API(status = API.Status.INTERNAL)
    public PacketNodes(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.wiring = wiring;
        codec = new PacketCodec(settings);
        within = settings.get(PacketParameters.REPLY_WITHIN);
        List<Integer> roster = settings.get(PacketParameters.NODES);
        int faulty = roster.get(Math.min(1, roster.size() - 1));
        roster.forEach(unit -> nodes.put(unit, new PacketNode(unit, codec, unit == faulty ? fault : null)));
        link = new PacketLink(wiring, settings, codec, this::received);
        if (PacketFaults.NODE_NO_RESYNC.equals(fault)) {
            link.neverResync();
        }
    }

    /** The nodes, in the order of the parameter {@code nodes}. */
    public List<PacketNode> all() {
        return List.copyOf(nodes.values());
    }

    /** Makes and reads packets with the run's parameters. */
    public PacketCodec codec() {
        return codec;
    }

    /** Tells {@code priority-order} that the host has queued a message. */
    public void noteQueued(Packet message, int priority) {
        wiring.note(new PacketNote.Queued(Side.MASTER, message, priority));
    }

    /** Tells {@code retry-limit} and {@code reactivation} that the host's application has reactivated a node. */
    public void noteReactivated(int unit) {
        wiring.note(new PacketNote.Reactivated(unit));
    }

    private void received(Packet packet, boolean intact) {
        boolean pollsNobody = intact && codec.is(packet, PacketCode.POLL) && !nodes.containsKey(packet.unit());
        for (PacketNode node : nodes.values()) {
            int[] answer = pollsNobody && node.has(PacketFaults.NODE_ANSWERS_OTHERS)
                    ? node.status()
                    : node.answer(packet, intact);
            if (answer.length > 0 && node.has(PacketFaults.NODE_LATE)) {
                wiring.clock().after(2 * within, () -> send(answer));
            } else if (answer.length > 0) {
                send(answer);
            }
            if (node.has(PacketFaults.NODE_BABBLES)) {
                babble.cancel();
                babble = wiring.clock().after(8 * within, () -> send(node.status()));
            }
        }
    }

    private void send(int[] bytes) {
        link.send(bytes, () -> {});
    }
}
