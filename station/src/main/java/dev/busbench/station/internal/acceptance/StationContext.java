package dev.busbench.station.internal.acceptance;

import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.storage.Keep;
import java.nio.file.Path;

/**
 * What all boards of a station share.
 *
 * @param root the folder under which each attempt gets its own
 */
public record StationContext(
        String station, Results results, Path root, LimitsFile limits, Keep keep, RetestPolicy retests) {
    /** A station that keeps everything, and refuses no board. */
    public StationContext(String station, Results results, Path root, LimitsFile limits) {
        this(station, results, root, limits, Keep.ALL, RetestPolicy.OPEN);
    }
}
