package dev.busbench.profiles.standard.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Script;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Line;
import dev.busbench.timing.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** An emulated bus: the traffic of all its devices, drawn once after start-up. It keeps every limit but its fault's. */
public final class Playback implements Model {
    private static final double LAWFUL = 1.25;
    private static final double SHORT = 0.7;
    private static final double LONG = 1.3;

    private final Wiring wiring;
    private final Settings settings;
    private final @Nullable Fault fault;

    private final Map<String, Pin> pins = new HashMap<>();
    /** What the pauses so far have lost to rounding. */
    private double behind;

    private Script script;

    public Playback(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.wiring = wiring;
        this.settings = settings;
        this.fault = fault;
        script = new Script(wiring.clock());
    }

    public Settings settings() {
        return settings;
    }

    public RandomGenerator random() {
        return wiring.random();
    }

    public boolean has(@Nullable Fault other) {
        return other != null && other.equals(fault);
    }

    /** A value for a figure, which for a rate is its period: {@code usual} if the limits allow it. */
    public double value(Figure figure, double usual) {
        Limits limits = figure.limits(settings);
        if (figure.dimension() == Dimension.RATE) {
            double least = Double.isFinite(limits.max()) ? Dimension.inverse(limits.max()) : 0;
            return has(figure.fault()) ? least / LONG : Math.max(usual, least * LAWFUL);
        }
        if (has(figure.fault())) {
            return figure.bound() == Bound.MOST ? limits.max() * LONG : limits.min() * SHORT;
        }
        if (Double.isFinite(limits.min()) && Double.isFinite(limits.max())) {
            return limits.margin(usual) > 0 ? usual : (limits.min() + limits.max()) / 2;
        }
        return Math.min(Math.max(usual, limits.min() * LAWFUL), limits.max() / LAWFUL);
    }

    /** Sets a line, and lets so many nanoseconds pass. */
    public Playback hold(Line line, boolean high, double nanos) {
        Pin pin = pins.computeIfAbsent(line.name(), wiring::pin);
        script.then(() -> pin.set(high));
        behind += Math.max(0, nanos);
        script.pause(Math.round(behind));
        behind -= (double) Math.round(behind);
        return this;
    }

    void play() {
        play(() -> {});
    }

    /** Plays what has been drawn. {@code done} may draw and play more. */
    public void play(Runnable done) {
        Script drawn = script;
        script = new Script(wiring.clock());
        drawn.play(done);
    }
}
