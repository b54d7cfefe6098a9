package dev.busbench.cli.internal.station;

import dev.busbench.cli.internal.factory.Fixture;
import java.util.function.Function;

/**
 * A fixture of the station, which takes one board after another.
 *
 * @param forBoard makes the bench for a serial number, anew each time because a run closes it
 */
public record Socket(String name, boolean emulated, Function<String, Fixture> forBoard) {}
