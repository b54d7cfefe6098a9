package dev.busbench.noise;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.trace.Level;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The noise on one line. */
final class Disturbance {
    double flipShare;
    double dropShare;
    double delayShare;
    long delay;
    double rate = 1;

    private final Wiring wiring;
    private final String line;
    private @Nullable RandomGenerator random;
    private @Nullable Pin pin;
    private Timer nextGlitch = Timer.NONE;
    private Level stuck = Level.FLOATING;

    /** What happens to one message. */
    record Fate(boolean isDropped, boolean isFlipped, long delay, double rate) {
        static final Fate CLEAN = new Fate(false, false, 0, 1);
    }

    Disturbance(Wiring wiring, String line) {
        this.wiring = wiring;
        this.line = line;
    }

    boolean isQuiet() {
        return flipShare == 0 && dropShare == 0 && delayShare == 0 && rate == 1 && !stuck.isKnown();
    }

    Fate nextFate() {
        // A stuck line carries nothing, even where the sender would win the fight for it.
        return isQuiet()
                ? Fate.CLEAN
                : new Fate(
                        stuck.isKnown() || happens(dropShare),
                        happens(flipShare),
                        happens(delayShare) ? delay : 0,
                        rate);
    }

    /** Made on first use, so that a line with no noise leaves the models' own random numbers as they are. */
    RandomGenerator random() {
        if (random == null) {
            random = wiring.random();
        }
        return random;
    }

    void glitch(long apart, long width) {
        Pin own = pin();
        nextGlitch.cancel();
        nextGlitch = wiring.clock().after(width + 1 + Math.round(apart * random().nextExponential()), () -> {
            if (!stuck.isKnown()) {
                own.set(!own.isHigh());
                wiring.clock().after(width, this::rest);
            }
            glitch(apart, width);
        });
    }

    void stick(boolean high) {
        stuck = Level.of(high);
        pin().set(high);
    }

    void clear() {
        flipShare = 0;
        dropShare = 0;
        delayShare = 0;
        rate = 1;
        nextGlitch.cancel();
        stuck = Level.FLOATING;
        rest();
    }

    private void rest() {
        if (pin != null && !stuck.isKnown()) {
            pin.release();
        }
    }

    private Pin pin() {
        if (pin == null) {
            pin = wiring.pin(line);
        }
        return pin;
    }

    private boolean happens(double share) {
        return random().nextDouble() < share;
    }
}
