package dev.busbench.profiles.declared.internal.model;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.rule.Side;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends one request at a time, and waits for its reply. */
public final class Requester {
    private final ProtocolSpec spec;
    private final Clock clock;
    private final FramePort port;
    private @Nullable Consumer<Optional<DeclaredFrame>> waiting;
    private Timer timeout = Timer.NONE;
    private long requestEnd;

    public Requester(ProtocolSpec spec, Wiring wiring, @Nullable Fault fault) {
        this.spec = spec;
        clock = wiring.clock();
        port = new FramePort(spec, Side.MASTER, wiring, fault, frame -> finish(Optional.of(frame)));
    }

    public FramePort port() {
        return port;
    }

    /** When the latest request was over. */
    public long requestEnd() {
        return requestEnd;
    }

    /** Sends a request. {@code done} gets the first frame that starts within {@code patience}; with none of that, at once. */
    public void call(FrameContent request, long patience, Consumer<Optional<DeclaredFrame>> done) {
        port.send(request, () -> {
            requestEnd = clock.now();
            waiting = done;
            timeout = clock.after(patience == 0 ? 0 : patience + spec.byteTime() + port.latency(), this::expire);
        });
    }

    private void expire() {
        if (port.isHearing()) {
            timeout = clock.after(port.silence(), this::expire);
        } else {
            finish(Optional.empty());
        }
    }

    private void finish(Optional<DeclaredFrame> reply) {
        Consumer<Optional<DeclaredFrame>> done = waiting;
        waiting = null;
        timeout.cancel();
        if (done != null) {
            done.accept(reply);
        }
    }
}
