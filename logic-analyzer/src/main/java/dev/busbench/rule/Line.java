package dev.busbench.rule;

import dev.busbench.trace.Level;

/**
 * A wire of a protocol.
 *
 * @param driver the side that drives it
 * @param pull the level that it takes when nobody drives it; {@link Level#FLOATING} if it has no resistor
 * @param isOpenDrain whether drivers only pull it low
 * @param isOptional whether the protocol can be judged without it, as with a tap on a board's outputs
 */
public record Line(String name, Side driver, String help, Level pull, boolean isOpenDrain, boolean isOptional) {
    private static final String DRIVEN = ".driven";

    /** A push-pull line that the protocol needs. */
    public static Line of(String name, Side driver, String help) {
        return new Line(name, driver, help, Level.FLOATING, false, false);
    }

    /** The name of the channel in which a live bench records what the harness drove on a line. */
    public static String drivenName(String line) {
        return line + DRIVEN;
    }

    /** This line with a resistor to {@code level}. */
    public Line pulled(Level level) {
        return new Line(name, driver, help, level, isOpenDrain, isOptional);
    }

    /** This line as an open drain with a pull-up. */
    public Line openDrain() {
        return new Line(name, driver, help, Level.HIGH, true, isOptional);
    }

    /** This line as one that a bench or a capture may lack. */
    public Line optional() {
        return new Line(name, driver, help, pull, isOpenDrain, true);
    }

    /** The companion line that holds what the harness drove on this one. It is unknown while the harness does not. */
    public Line driven() {
        return of(drivenName(name), driver, "what the harness drove on " + name).optional();
    }

    /** Whether this is such a companion, and not a wire. */
    public boolean isDrivenCopy() {
        return name.endsWith(DRIVEN);
    }
}
