package dev.busbench.noise;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;

/** A pin whose messages, each from its first level to its release, meet their line's fate. */
final class NoisyPin implements Pin {
    /** A message's length is not known as it starts, so a flip is placed among this many first levels. */
    private static final int FLIP_RANGE = 16;

    private final Pin pin;
    private final Clock clock;
    private final Disturbance line;
    private Disturbance.Fate fate = Disturbance.Fate.CLEAN;
    private boolean inMessage;
    private long start;
    private int untilFlip;
    private long busyUntil = Long.MIN_VALUE;

    NoisyPin(Pin pin, Clock clock, Disturbance line) {
        this.pin = pin;
        this.clock = clock;
        this.line = line;
    }

    @Override
    public boolean isHigh() {
        return pin.isHigh();
    }

    @Override
    public void onChange(Listener listener) {
        pin.onChange(listener);
    }

    @Override
    public void set(boolean high) {
        if (line.isQuiet() && clock.now() > busyUntil) {
            // A pin that is never released starts a message when noise comes on, and ends it when noise goes off.
            inMessage = false;
            pin.set(high);
            return;
        }
        if (!inMessage) {
            inMessage = true;
            start = clock.now();
            fate = line.nextFate();
            untilFlip = fate.isFlipped() ? line.random().nextInt(FLIP_RANGE) : -1;
        }
        boolean level = high ^ (untilFlip-- == 0);
        emit(fate.isDropped() ? pin::release : () -> pin.set(level));
    }

    @Override
    public void release() {
        if (inMessage || clock.now() <= busyUntil) {
            emit(pin::release);
        } else {
            pin.release();
        }
        inMessage = false;
    }

    private void emit(Runnable action) {
        long due = start + fate.delay() + Math.round((clock.now() - start) / fate.rate());
        busyUntil = Math.max(Math.max(due, clock.now()), busyUntil);
        clock.at(busyUntil, action);
    }
}
