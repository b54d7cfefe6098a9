package dev.busbench.profiles.declared.internal.framing;

import dev.busbench.profiles.declared.internal.frame.TimedByte;

/** Counts the latest characters that are all sound and equally far apart. */
final class Pace {
    /** Spacings that differ by less than this part of a character, about half a bit, are equal. */
    private static final int PARTS = 20;

    private long lastStart;
    private long spacing;
    private int run;

    void add(TimedByte next) {
        long own = next.start() - lastStart;
        if (!next.isSound()) {
            run = 0;
        } else if (run < 2 || Math.abs(own - spacing) <= (next.end() - next.start()) / PARTS) {
            run = Math.min(run, Integer.MAX_VALUE - 1) + 1;
        } else {
            run = 2;
        }
        spacing = own;
        lastStart = next.start();
    }

    int run() {
        return run;
    }
}
