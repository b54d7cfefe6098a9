package dev.busbench.station.internal.results;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which records are meant. A null matches all.
 *
 * @param emulated true for emulated boards alone, false for real ones alone, so that the two never mix
 * @param until the first instant that is left out
 */
public record Query(
        boolean emulated,
        @Nullable String profile,
        @Nullable String station,
        @Nullable Instant since,
        @Nullable Instant until,
        @Nullable FactFilter fact) {
    /** A fact's value, under this name or, if that is null, under any. */
    public record FactFilter(@Nullable String name, String value) {}

    /** All real boards, or all emulated ones. */
    public static Query all(boolean emulated) {
        return new Query(emulated, null, null, null, null, null);
    }
}
