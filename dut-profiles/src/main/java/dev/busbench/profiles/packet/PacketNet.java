package dev.busbench.profiles.packet;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The harness as the host, for tests of the nodes. Each method returns when its exchange is over. */
public final class PacketNet implements Model {
    /** A node that offers more than this is taken to be stuck. */
    private static final int MOST_COLLECTED = 300;

    private final Wiring wiring;
    private final PacketCodec codec;
    private final PacketHost host;
    private final List<Integer> roster;

    @API(status = API.Status.INTERNAL)
    public PacketNet(Wiring wiring, Settings settings) {
        this.wiring = wiring;
        codec = new PacketCodec(settings);
        host = new PacketHost(wiring, settings, codec, null);
        roster = settings.get(PacketParameters.NODES);
    }

    /** The units of the fitted nodes. */
    public List<Integer> nodes() {
        return roster;
    }

    /** Makes and reads packets with the run's parameters. */
    public PacketCodec codec() {
        return codec;
    }

    /** Polls a node, and ACKs what it had queued. Gives that or its STA; empty if the retries are used up. */
    public Optional<Packet> poll(int unit) {
        return exchange(codec.packet(unit, PacketCode.POLL), PacketCode.ACK);
    }

    /** As {@link #poll}, but a queued packet gets NAK. */
    public Optional<Packet> pollAndRefuse(int unit) {
        return exchange(codec.packet(unit, PacketCode.POLL), PacketCode.NAK);
    }

    /** As {@link #poll}, but a queued packet gets silence. */
    public Optional<Packet> pollAndIgnore(int unit) {
        return exchange(codec.packet(unit, PacketCode.POLL), null);
    }

    /** Polls a node until it has no more queued packets, and gives them in order. */
    public List<Packet> collect(int unit) {
        return Stream.generate(() -> poll(unit).filter(codec::isMessage))
                .limit(MOST_COLLECTED)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Sends a message, with repeats. Returns whether it was ACKed. */
    public boolean send(Packet message) {
        return exchange(message, null).isPresent();
    }

    /** Sends any bytes once, and gives the sound packet that answered them, if any. */
    public Optional<Packet> sendBytes(int... bytes) {
        return run(done -> host.once(bytes, heard -> done.accept(Optional.ofNullable(heard.packet()))));
    }

    /** How many packets have come while no answer was awaited. */
    public int unasked() {
        return host.unasked();
    }

    /** Tells {@code priority-order} that a node has queued a packet. */
    public void noteQueued(Packet packet, int priority) {
        wiring.note(new PacketNote.Queued(Side.SLAVES, packet, priority));
    }

    private Optional<Packet> exchange(Packet request, @Nullable PacketCode receipt) {
        return run(done -> host.exchange(request, receipt, done));
    }

    private Optional<Packet> run(Consumer<Consumer<Optional<Packet>>> exchange) {

        List<Optional<Packet>> result = new ArrayList<>();
        exchange.accept(result::add);
        // Every wait within an exchange has its own timeout.
        wiring.clock().await(() -> !result.isEmpty(), Long.MAX_VALUE);
        return result.get(0);
    }
}
