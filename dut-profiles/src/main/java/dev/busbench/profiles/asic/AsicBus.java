package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The bus as a test of the peripherals sees it: the harness is the master. It sends each request once, with no retry. */
public final class AsicBus implements Model {

    private final Wiring wiring;
    private final Settings settings;
    private final Clock clock;
    private final AsicRequester bus;

    private @Nullable AsicRequester cable;

    @API(status = API.Status.INTERNAL)
    public AsicBus(Wiring wiring, Settings settings) {
        this.wiring = wiring;
        this.settings = settings;
        clock = wiring.clock();
        bus = new AsicRequester(clock, Transceiver.onBus(wiring, settings), settings);
    }

    /** The addresses of the fitted peripherals. */
    public List<Integer> peripherals() {
        return IntStream.rangeClosed(1, settings.get(AsicParameters.PERIPHERALS))
                .boxed()
                .toList();
    }

    /** Sends a request, and returns the inputs in its answer if a valid one came in time. */
    public Optional<Io> send(Request request) {
        return call(bus, request, bus.codec().halves(request), 1);
    }

    /** Sends a request at a bit rate that is off by this share of the tolerance, from -1 to 1. */
    public Optional<Io> sendOffRate(Request request, double share) {
        return call(
                bus, request, bus.codec().halves(request), 1 + share * settings.get(AsicParameters.TOLERANCE) / 100);
    }

    /** Sends a request with a wrong bit in its CRC. */
    public Optional<Io> corrupt(Request request) {
        return call(bus, request, bus.codec().halvesWithBadCrc(request), 1);
    }

    /** Sends a request, and reads its answer, in FSK tones. Where BUS is baseband that takes CABLE, or the test is skipped. */
    public Optional<Io> sendInTones(Request request) {
        if (AsicParameters.isFsk(settings)) {
            return send(request);
        }
        if (cable == null) {
            cable = new AsicRequester(
                    clock, new Transceiver(wiring, AsicLines.CABLE, bus.codec(), Tones.of(settings)), settings);
        }
        return call(cable, request, bus.codec().halves(request), 1);
    }

    /** Sends a switch-off, and waits for as long as the outputs may take. */
    public void switchOff() {
        send(Request.SWITCH_OFF);
        clock.sleep(settings.get(AsicParameters.OFF_WITHIN));
    }

    private Optional<Io> call(AsicRequester requester, Request request, List<Boolean> halves, double speed) {

        List<Optional<AsicFrame>> result = new ArrayList<>();
        requester.call(halves, speed, frame -> frame.isAnswerFrom(request.address()), result::add);
        // The requester's own timers bound this wait.
        clock.await(() -> !result.isEmpty(), Long.MAX_VALUE);
        // A frame counts only once the trace shows the idle line after it.
        clock.sleep(requester.codec().cell());
        return result.get(0).map(frame -> frame.message() instanceof AsicAnswer answer ? answer.inputs() : null);
    }
}
