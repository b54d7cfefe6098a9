package dev.busbench.format.internal.sigrok;

import java.util.List;

/**
 * The instants at which a written file has its samples.
 *
 * @param start the time of sample 0
 */
public record SampleGrid(long start, long hertz) {
    static final long SECOND = 1_000_000_000;

    /** The sample nearest to a time. */
    long sample(long time) {
        long since = time - start;
        return since / SECOND * hertz + (since % SECOND * hertz + SECOND / 2) / SECOND;
    }

    /** The time of a sample, to the nearest nanosecond. */
    public long time(long sample) {
        return start + sample / hertz * SECOND + (sample % hertz * SECOND + hertz / 2) / hertz;
    }

    /** A rate as sigrok writes it, such as {@code 24 MHz}. */
    static String rate(long hertz) {
        long number = hertz;
        int thousands = 0;
        for (; number % 1000 == 0; number /= 1000) {
            thousands++;
        }
        return number + " " + List.of("Hz", "kHz", "MHz", "GHz").get(thousands);
    }
}
