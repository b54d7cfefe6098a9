package dev.busbench.cli.internal.factory;

import dev.busbench.reports.internal.results.Results;
import java.nio.file.Path;

/**
 * What all boards of a station share.
 *
 * @param root the folder under which each attempt gets its own
 */
public record Line(String station, Results results, Path root, LimitsFile limits) {}
