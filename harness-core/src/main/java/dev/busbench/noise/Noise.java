package dev.busbench.noise;

import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.Wiring;
import dev.busbench.junit.Analyzer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * Disturbs a bench, repeatably for one seed. A test gets one by declaring a parameter of this type.
 *
 * <p>Flips, drops, delays and skew act on the messages that the harness's own models send. On a port a message is one
 * call of {@code send}, or of an SPI port's {@code transfer}, which meets the noise of its MOSI line; on a plain pin it is all that is driven until the pin is released. Glitches and stuck levels act
 * on the wire itself. Rules that the noise breaks are the harness's doing, so wrap it in {@link Analyzer#provoke}.
 */
public final class Noise {
    private final Wiring clean;
    private final Map<String, Disturbance> lines = new HashMap<>();

    /** Noise for the models that are built on {@link #wiring}. It starts with nothing disturbed. */
    public Noise(Wiring clean) {
        this.clean = clean;
    }

    /** The wiring to build models on. */
    public Wiring wiring() {
        return new NoisyWiring(clean, this::of);
    }

    /** Flips one bit in this share of the messages, from 0 to 1. On a plain pin it turns over one of the first levels. */
    public Noise flipBits(String line, double share) {
        of(line).flipShare = checked(share);
        return noted("bit flips", line);
    }

    /** Drops this share of the messages. */
    public Noise drop(String line, double share) {
        of(line).dropShare = checked(share);
        return noted("drops", line);
    }

    /** Sends this share of the messages late. */
    public Noise delay(String line, double share, long nanos) {
        of(line).delayShare = checked(share);
        of(line).delay = nanos;
        return noted("delays", line);
    }

    /** The same. */
    public Noise delay(String line, double share, Duration time) {
        return delay(line, share, time.toNanos());
    }

    /** Sends at a rate that is off by a percentage. A plain pin cannot be told early what to drive, so it can only be slowed. */
    public Noise skew(String line, double percent) {
        if (Math.abs(percent) >= 50) {
            throw new IllegalArgumentException("a skew of " + percent + " % is another rate, not an error in this one");
        }
        of(line).rate = 1 + percent / 100;
        return noted("rate skew", line);
    }

    /** Pulls the line to its other level for {@code width} nanoseconds, at random times that are {@code apart} on average. */
    public Noise glitch(String line, long apart, long width) {
        of(line).glitch(apart, width);
        return noted("glitches", line);
    }

    /** The same. */
    public Noise glitch(String line, Duration apart, Duration width) {
        return glitch(line, apart.toNanos(), width.toNanos());
    }

    /** Holds the line at a level. */
    public Noise stick(String line, boolean high) {
        of(line).stick(high);
        return noted("stuck level", line);
    }

    /** Ends all disturbances. */
    public void clear() {
        lines.values().forEach(Disturbance::clear);
        clean.note(() -> "noise off");
    }

    private Disturbance of(String line) {
        return lines.computeIfAbsent(line, name -> new Disturbance(clean, name));
    }

    private Noise noted(String what, String line) {
        if (!clean.has(line)) {
            throw new NotWiredException("the line " + line + " is not wired");
        }
        clean.note(() -> what + " on " + line);
        return this;
    }

    private static double checked(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the share " + share + " is not from 0 to 1");
        }
        return share;
    }
}
