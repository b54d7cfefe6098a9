package dev.busbench.station.internal.acceptance;

import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.Results;
import java.nio.file.Path;

/**
 * What all boards of a station share.
 *
 * @param root the folder under which each attempt gets its own
 */
public record StationContext(String station, Results results, Path root, LimitsFile limits) {}
