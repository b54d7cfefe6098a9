package dev.busbench.profiles.declared;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends one request at a time, and waits for its reply. */
final class Caller {
    private final Plan plan;
    private final Clock clock;
    private final Station station;
    private @Nullable Consumer<Optional<Frame>> waiting;
    private Timer timeout = Timer.NONE;
    private long requestEnd;

    Caller(Plan plan, Wiring wiring, @Nullable Fault fault) {
        this.plan = plan;
        clock = wiring.clock();
        station = new Station(plan, Side.MASTER, wiring, fault, frame -> finish(Optional.of(frame)));
    }

    Station station() {
        return station;
    }

    /** When the latest request was over. */
    long requestEnd() {
        return requestEnd;
    }

    /** Sends a request. {@code done} gets the first frame that starts within {@code patience}; with none of that, at once. */
    void call(Message request, long patience, Consumer<Optional<Frame>> done) {
        station.send(request, () -> {
            requestEnd = clock.now();
            waiting = done;
            timeout = clock.after(patience == 0 ? 0 : patience + plan.byteTime() + station.latency(), this::expire);
        });
    }

    private void expire() {
        if (station.isHearing()) {
            timeout = clock.after(station.silence(), this::expire);
        } else {
            finish(Optional.empty());
        }
    }

    private void finish(Optional<Frame> reply) {
        Consumer<Optional<Frame>> done = waiting;
        waiting = null;
        timeout.cancel();
        if (done != null) {
            done.accept(reply);
        }
    }
}
