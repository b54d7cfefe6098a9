package dev.busbench.decode.internal;

import java.util.Arrays;

/** Tells which rate a sender was set to from the rate that it kept. */
public final class UsualRates {
    private static final double NEAR = 0.03;

    private UsualRates() {}

    /** Whether a rate is among the usual ones. */
    public static boolean holds(double rate, int[] usual) {
        return Arrays.stream(usual).anyMatch(one -> one == rate);
    }

    /** The nearest of the usual rates if that is within 3 %, or else the measured one as a whole number. */
    public static double nearest(double measured, int[] usual) {
        double nearest = Math.max(1, Math.rint(measured));
        double least = NEAR;
        for (int rate : usual) {
            double off = Math.abs(measured / rate - 1);
            if (off < least) {
                least = off;
                nearest = rate;
            }
        }
        return nearest;
    }
}
