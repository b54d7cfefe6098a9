package dev.busbench.profiles.packet;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The host's side of one exchange, with its repeats. It serves the emulated host under test and the harness alike. */
final class PacketHost {
    private final Clock clock;
    private final PacketCodec codec;
    private final PacketLink link;
    private final @Nullable Fault fault;
    private final int retries;
    private final long patience;
    private @Nullable Consumer<Heard> waiter;
    private Timer timeout = Timer.NONE;
    private long attempts;
    private int unasked;

    /** What came back: a packet, a corrupted one, or nothing. */
    record Heard(@Nullable Packet packet, boolean wasCorrupt) {}

    PacketHost(Wiring wiring, Settings settings, PacketCodec codec, @Nullable Fault fault) {
        this.clock = wiring.clock();
        this.codec = codec;
        this.fault = fault;
        link = new PacketLink(
                wiring, settings, codec, (packet, intact) -> heard(new Heard(intact ? packet : null, !intact)));
        int error = has(PacketFaults.HOST_EXTRA_RETRY) ? 1 : has(PacketFaults.HOST_GIVES_UP_EARLY) ? -1 : 0;
        retries = has(PacketFaults.HOST_NEVER_REPEATS) ? 0 : settings.get(PacketParameters.RETRIES) + error;
        // A quarter more than the window, so that even a coarse capture shows that it was waited out.
        patience = settings.get(PacketParameters.REPLY_WITHIN) * 5 / 4
                + 2 * codec.format().characterTime()
                + 2 * link.latency();
    }

    /** The packets that came when no answer was awaited. */
    int unasked() {
        return unasked;
    }

    /**
     * Sends a poll or a message until it is answered or the retries are used up.
     *
     * @param receipt what a node's own packet gets: ACK, NAK, or null for silence
     */
    void exchange(Packet request, @Nullable PacketCode receipt, Consumer<Optional<Packet>> done) {
        attempt(request, receipt, retries, done);
    }

    private void attempt(Packet request, @Nullable PacketCode receipt, int left, Consumer<Optional<Packet>> done) {
        Packet repeat =
                has(PacketFaults.HOST_CHANGES_REPEAT) ? new Packet(request.unit(), request.code(), List.of()) : request;
        Runnable again =
                left > 0 ? () -> attempt(repeat, receipt, left - 1, done) : () -> done.accept(Optional.empty());
        boolean polling = codec.is(request, PacketCode.POLL);
        once(bytesOf(request), heard -> {
            Packet answer = heard.packet();
            if (heard.wasCorrupt() && polling) {
                reply(request.unit(), has(PacketFaults.HOST_ACKS_CORRUPTION) ? PacketCode.ACK : PacketCode.NAK, again);
            } else if (answer == null || answer.unit() != request.unit()) {
                again.run();
            } else if (polling && codec.isMessage(answer)) {
                reply(request.unit(), receipt, () -> done.accept(Optional.of(answer)));
            } else if (codec.is(answer, polling ? PacketCode.STA : PacketCode.ACK)) {
                done.accept(Optional.of(answer));
            } else {
                again.run();
            }
        });
    }

    /** Sends any bytes, and waits for one answer. */
    void once(int[] bytes, Consumer<Heard> done) {
        link.send(bytes, () -> {
            long attempt = ++attempts;
            waiter = done;
            timeout = clock.after(
                    patience,
                    () -> link.afterPacket(() -> {
                        if (attempt == attempts && waiter != null) {
                            heard(new Heard(null, false));
                        }
                    }));
        });
    }

    private void reply(int unit, @Nullable PacketCode receipt, Runnable done) {
        if (receipt == null) {
            clock.after(patience, done);
        } else {
            // The pause keeps the receipt apart from the host's next packet.
            link.send(
                    bytesOf(codec.packet(unit, receipt)),
                    () -> clock.after(2 * codec.format().characterTime(), done));
        }
    }

    private void heard(Heard heard) {
        Consumer<Heard> waiting = waiter;
        waiter = null;
        timeout.cancel();
        if (waiting == null) {
            unasked++;
        } else {
            waiting.accept(heard);
        }
    }

    private int[] bytesOf(Packet packet) {
        int[] bytes = codec.encode(packet);
        if (has(PacketFaults.HOST_ONE_SYNC)) {
            return Arrays.copyOfRange(bytes, 1, bytes.length);
        }
        return has(PacketFaults.HOST_WRONG_CRC) ? PacketCodec.withCrcSwapped(bytes) : bytes;
    }

    boolean has(Fault defect) {
        return defect.equals(fault);
    }
}
