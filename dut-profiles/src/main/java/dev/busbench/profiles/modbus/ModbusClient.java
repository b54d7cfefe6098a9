package dev.busbench.profiles.modbus;

import dev.busbench.bench.Bench;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The harness as the client. It refuses to send anything that could change a server, unless the register map allows it. */
public final class ModbusClient implements Model {
    /** Beside 1 to 4: exception status, event counter, event log, server ID, file record and FIFO queue. */
    private static final Set<Integer> OTHER_READS = Set.of(7, 11, 12, 17, 20, 24);

    /** The specification's usual response timeout. A server may take that long, whatever {@code reply-within} asks of it. */
    private static final long USUAL_TIMEOUT = Nanos.seconds(1);

    private final Clock clock;
    private final ModbusLink link;
    private final List<Integer> servers;
    private final long within;
    private final long silence;
    private long firstPause;
    private RegisterMap map;
    private @Nullable ModbusFrame heard;
    /** The server whose reply to the last request has not come. */
    private @Nullable Integer owing;

    @API(status = API.Status.INTERNAL)
    public ModbusClient(Wiring wiring, Settings settings) {
        clock = wiring.clock();
        servers = settings.get(ModbusParameters.SERVERS);
        map = settings.get(ModbusParameters.MAP);
        within = settings.get(ModbusParameters.REPLY_WITHIN);
        silence = ModbusTiming.of(settings).silence();
        firstPause = silence;
        link = new ModbusLink(wiring, settings, Side.MASTER, this::received);
    }

    /** The addresses in the parameter {@code servers}. */
    public List<Integer> servers() {
        return servers;
    }

    /** The register map; it is empty if there is none. */
    public RegisterMap map() {
        return map;
    }

    /** Takes on the map of the bench's servers if they are emulated, and so cannot be harmed. */
    public void adoptEmulatedMap(Bench bench) {
        if (bench.device().orElse(null) instanceof ModbusServers emulated) {
            map = emulated.map();
        }
    }

    /** Whether the port keeps time well enough for {@link #sendPaused}. */
    public boolean canPause() {
        return link.latency() == 0;
    }

    /** Reads items; empty after silence, an exception or a reply that does not fit. */
    public Optional<List<Integer>> read(int server, ModbusTable table, int address, int quantity) {
        ModbusFrame request = ModbusFrame.read(server, table, address, quantity);
        return send(request)
                .filter(reply -> reply.server() == server
                        && reply.code() == request.code()
                        && ModbusCodec.mismatch(request, reply) == null)
                .map(reply -> table.unpack(reply.data().subList(1, reply.data().size()), quantity));
    }

    /**
     * Sends a request once, and gives the sound frame that answered it, if any. A reply that is owed and does not come in
     * time is still waited for, for over three times {@code reply-within}, so that the rules charge it to this request.
     *
     * @throws IllegalArgumentException if it could change what the map does not allow
     */
    public Optional<ModbusFrame> send(ModbusFrame request) {
        return exchange(request, ModbusLink.Manner.PROPER);
    }

    /** As {@link #send}, with a wrong CRC. */
    public Optional<ModbusFrame> sendWithWrongCrc(ModbusFrame request) {
        return exchange(request, ModbusLink.Manner.WRONG_CRC);
    }

    /** As {@link #send}, with a pause of between 1.5 and 3.5 characters in it. */
    public Optional<ModbusFrame> sendPaused(ModbusFrame request) {
        return exchange(request, ModbusLink.Manner.PAUSED);
    }

    private Optional<ModbusFrame> exchange(ModbusFrame request, ModbusLink.Manner manner) {
        if (!isAllowed(request)) {
            throw new IllegalArgumentException(
                    "the register map does not allow " + request.asRequest() + " for server " + request.server());
        }
        clock.sleep(firstPause);
        firstPause = 0;
        AtomicBoolean sent = new AtomicBoolean();
        link.send(request, manner, () -> sent.set(true));
        clock.await(sent::get, Long.MAX_VALUE);
        heard = null;
        owing = manner == ModbusLink.Manner.PROPER && servers.contains(request.server()) ? request.server() : null;
        // The extra quarter lets a reply that is a little late be measured, and not run over.
        clock.await(() -> heard != null, within + within / 4 + link.frameTimeout());
        clock.await(() -> !link.isReceiving(), link.longestFrame());
        Optional<ModbusFrame> reply = Optional.ofNullable(heard);
        // A frame does not name its request, so a later one would be taken for the next reply, or fail the next test.
        clock.await(() -> owing == null, Math.max(2 * within, USUAL_TIMEOUT));
        clock.sleep(silence);
        // Stray bytes after the reply belong to this exchange too, even if it is the test's last.
        clock.await(() -> !link.isReceiving(), link.frameTimeout() + silence);
        return reply;
    }

    private void received(ModbusFrame frame, boolean intact) {
        if (intact && heard == null) {
            heard = frame;
        }
        if (owing != null && frame.server() == owing) {
            owing = null;
        }
    }

    private boolean isAllowed(ModbusFrame request) {
        ReadWriteRegisters parts = ReadWriteRegisters.of(request);
        if (parts != null) {
            return isAllowed(parts.write()) && isAllowed(parts.read());
        }
        ModbusFunction function = request.function();
        if (function == null || !function.writes()) {
            return request.server() != ModbusFrame.BROADCAST
                    && (function != null || OTHER_READS.contains(request.code()));
        }
        return request.illegality() == null
                && IntStream.range(0, request.quantity())
                        .allMatch(i -> map.allowsWrite(request.server(), function.table(), request.address() + i));
    }
}
