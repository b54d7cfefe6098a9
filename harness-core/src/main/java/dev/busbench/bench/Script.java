package dev.busbench.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Steps with pauses between them, played on a clock. It lets a model bit-bang a waveform without blocking the bench. */
public final class Script {
    private final Clock clock;
    private final List<Step> steps = new ArrayList<>();
    private final Runnable resume = this::resume;
    private long pause;
    private int next;

    private record Step(long pause, Runnable action) {}

    public Script(Clock clock) {
        this.clock = clock;
    }

    /** Adds a pause before the next step. It counts from when the last step really ran, so it is never cut short. */
    public Script pause(long nanos) {
        pause += nanos;
        return this;
    }

    /** The same. */
    public Script pause(Duration time) {
        return pause(time.toNanos());
    }

    /** Adds a step. */
    public Script then(Runnable action) {
        steps.add(new Step(pause, action));
        pause = 0;
        return this;
    }

    /** Starts playing, and returns at once. {@code done} runs after the last step and any pause that follows it. */
    public void play(Runnable done) {
        then(done);
        clock.after(steps.get(0).pause(), resume);
    }

    private void resume() {
        do {
            steps.get(next++).action().run();
        } while (next < steps.size() && steps.get(next).pause() == 0);
        if (next < steps.size()) {
            clock.after(steps.get(next).pause(), resume);
        }
    }
}
