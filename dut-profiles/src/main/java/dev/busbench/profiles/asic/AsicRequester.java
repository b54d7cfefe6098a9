package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.input.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The master's end of the line: it sends one request, and waits out its reply window. */
final class AsicRequester {
    /** Cells of rest before each request. */
    private static final int REST = 4;

    private final Clock clock;
    private final Transceiver line;
    private final long within;
    private @Nullable Consumer<Optional<AsicFrame>> waiting;
    private Timer timeout = Timer.NONE;
    private Predicate<AsicFrame> accepts = frame -> false;
    private long closes;

    AsicRequester(Clock clock, Transceiver line, Settings settings) {
        this.clock = clock;
        this.line = line;
        within = settings.get(AsicParameters.REPLY_WITHIN);
        line.onFrame(this::heard);
    }

    AsicCodec codec() {
        return line.codec();
    }

    /** {@code done} gets the first answer that starts in time and is {@code valid}, or nothing once the window has closed. */
    void call(List<Boolean> halves, double speed, Predicate<AsicFrame> valid, Consumer<Optional<AsicFrame>> done) {
        clock.after(
                REST * codec().cell(),
                () -> line.whenQuiet(() -> {
                    closes = line.send(halves, speed) + within;
                    accepts = valid;
                    waiting = done;
                    timeout = clock.at(
                            closes,
                            () -> line.whenQuiet(() -> {
                                if (done.equals(waiting)) {
                                    finish(Optional.empty());
                                }
                            }));
                }));
    }

    private void heard(AsicFrame frame) {
        if (frame.start() <= closes && accepts.test(frame)) {
            finish(Optional.of(frame));
        }
    }

    private void finish(Optional<AsicFrame> answer) {
        Consumer<Optional<AsicFrame>> done = waiting;
        waiting = null;
        timeout.cancel();
        if (done != null) {
            done.accept(answer);
        }
    }
}
