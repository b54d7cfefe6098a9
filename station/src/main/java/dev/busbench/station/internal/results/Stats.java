package dev.busbench.station.internal.results;

import dev.busbench.verdict.internal.Outcome;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Yield and drift over some records. Only a record whose {@link Standing} counts says something about a board.
 *
 * @param outcomes the number of records with each outcome
 * @param boards the number of serial numbers with at least one pass or fail
 * @param passedFirst how many of those passed the first such attempt
 * @param passedLast how many passed the latest
 * @param pareto what failed records failed on, most frequent first
 * @param failed the number of those records, with the aborted ones that had failed already
 * @param noAnswer the number of records that failed with no sign of life, which are not among them
 * @param neverAnswered the number of serial numbers that have such records and none that counts
 */
public record Stats(
        Map<Outcome, Long> outcomes,
        long boards,
        long passedFirst,
        long passedLast,
        List<Cause> pareto,
        List<MeasurementStats> figures,
        long failed,
        long noAnswer,
        long neverAnswered) {

    /** A rule, a measurement or a test, and the number of records that failed on it. */
    public record Cause(String name, long records) {}

    /**
     * One measurement over all records.
     *
     * @param low the latest lower limit, as {@code high} is the upper; null if there is none
     * @param deviation the sample standard deviation
     * @param cpk null with no limit, fewer than two values or no spread
     * @param histogram counts in equal bins from {@code min} to {@code max}
     * @param trend the means of consecutive groups of values, oldest first; at most a few hundred
     */
    public record MeasurementStats(
            String name,
            String unit,
            @Nullable Double low,
            @Nullable Double high,
            long count,
            double min,
            double mean,
            double max,
            double deviation,
            @Nullable Double cpk,
            List<Long> histogram,
            List<Point> trend) {}

    /** A group's mean, and when its first record was started, in milliseconds since 1970. */
    public record Point(long epochMillis, double value) {}
}
