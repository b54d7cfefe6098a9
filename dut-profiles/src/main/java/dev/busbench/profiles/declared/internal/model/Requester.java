package dev.busbench.profiles.declared.internal.model;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.rule.Side;
import java.util.List;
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
    private List<Layout> due = List.of();
    private Consumer<DeclaredFrame> messages = frame -> {};

    public Requester(ProtocolSpec spec, Wiring wiring, @Nullable Fault fault) {
        this.spec = spec;
        clock = wiring.clock();
        port = new FramePort(spec, Side.MASTER, wiring, fault, this::hear);
    }

    public FramePort port() {
        return port;
    }

    /** Sets who hears the frames that are not taken for replies. */
    public void onMessage(Consumer<DeclaredFrame> listener) {
        messages = listener;
    }

    private void hear(DeclaredFrame frame) {
        // A frame that was under way before the request ended cannot answer it.
        boolean mayAnswer = waiting != null && frame.start() >= requestEnd - port.silence();
        if (spec.catalog().isReply(frame, mayAnswer ? due : List.of())) {
            finish(Optional.of(frame));
        } else {
            messages.accept(frame);
        }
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
            due = spec.catalog().due(request.layout());
            timeout = clock.after(
                    patience == 0 ? 0 : patience + spec.byteTime() + port.latency(), () -> expire(clock.now()));
        });
    }

    private void expire(long deadline) {
        if (port.hearingSince() <= deadline) {
            timeout = clock.after(port.silence(), () -> expire(deadline));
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
