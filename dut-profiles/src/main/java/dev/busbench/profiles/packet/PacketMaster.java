package dev.busbench.profiles.packet;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The emulated host under test. It polls by itself; a test that takes it as a parameter plays its application. */
public final class PacketMaster implements Model {
    private final Clock clock;
    private final PacketCodec codec;
    private final PacketHost host;
    private final PacketQueue queue;
    private final List<Integer> roster;
    private final long pause;
    private final BitSet dropped = new BitSet();
    private final BitSet disabled = new BitSet();
    private final Map<Integer, Consumer<Packet>> handlers = new HashMap<>();
    private int turn = -1;

    @API(status = API.Status.INTERNAL)
    public PacketMaster(Wiring wiring, Settings settings, @Nullable Fault fault) {
        clock = wiring.clock();
        codec = new PacketCodec(settings);
        host = new PacketHost(wiring, settings, codec, fault);
        queue = new PacketQueue(host.has(PacketFaults.HOST_FIFO));
        roster = settings.get(PacketParameters.NODES);
        pause = settings.get(PacketParameters.POLL_PAUSE);
        rest();
    }

    /** Queues a message for a node. A higher priority leaves sooner. */
    public void queue(Packet message, int priority) {
        queue.require(message, priority);
    }

    /** Sets who gets the packets that a node has queued. */
    public void onPacket(int unit, Consumer<Packet> handler) {
        handlers.put(unit, handler);
    }

    /** Whether a node is in the poll cycle. */
    public boolean isActive(int unit) {
        return roster.contains(unit) && !dropped.get(unit) && !disabled.get(unit);
    }

    /** Puts a node back in the poll cycle, even one that was marked as never polled. */
    public void reactivate(int unit) {
        if (!host.has(PacketFaults.HOST_NO_REACTIVATION)) {
            dropped.clear(unit);
            disabled.clear(unit);
        }
    }

    /** Puts back every node but those that are marked as never polled. */
    public void reactivateAll() {
        roster.stream()
                .filter(unit -> !disabled.get(unit) || host.has(PacketFaults.HOST_POLLS_DISABLED))
                .forEach(this::reactivate);
    }

    /** Marks a node as never polled. */
    public void neverPoll(int unit) {
        disabled.set(unit);
    }

    private void rest() {
        clock.after(pause, this::pollNext);
    }

    private void pollNext() {
        for (int tried = 0; tried < roster.size(); tried++) {
            turn = (turn + 1) % roster.size();
            int unit = roster.get(turn);
            if (isActive(unit)) {
                exchange(codec.packet(unit, PacketCode.POLL), this::sendNext);
                return;
            }
        }
        sendNext();
    }

    /** One message for each poll, so that neither starves the other. */
    private void sendNext() {
        Packet message = queue.offer();
        queue.removeOffered();
        if (message == null) {
            rest();
        } else {
            exchange(message, this::rest);
        }
    }

    private void exchange(Packet request, Runnable then) {
        host.exchange(request, PacketCode.ACK, answer -> {
            if (answer.isEmpty() && !host.has(PacketFaults.HOST_KEEPS_POLLING)) {
                dropped.set(request.unit());
            }
            Consumer<Packet> handler =
                    handlers.get(host.has(PacketFaults.HOST_WRONG_HANDLER) ? roster.get(0) : request.unit());
            if (handler != null) {
                answer.filter(codec::isMessage).ifPresent(handler);
            }
            then.run();
        });
    }
}
