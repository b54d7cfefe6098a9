package dev.busbench.margin.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;

/** What is swept: one of the profile's parameters, or the error of the harness's baud rate. */
public record Sweep(String parameter, Scale scale, double specified, Settings settings) {
    static final String BAUD_ERROR = "baud-error";
    private static final double LARGEST_BAUD_ERROR = 25;
    private static final String RATE_TOLERANCE = "tolerance";
    private static final String REPLY_JITTER = "reply-jitter";

    /**
     * The sweep of a parameter around its value in {@code settings}.
     *
     * @throws InputException if there is no such parameter, or it cannot be swept
     */
    public static Sweep of(Profile profile, Settings settings, Side dut, String typed) {
        List<String> names = new ArrayList<>(settings.asText().keySet());
        if (names.contains("baud")) {
            names.add(BAUD_ERROR);
        }
        String name = Names.<String>find("parameter", typed, names, known -> known);
        if (name.equals(BAUD_ERROR)) {
            return new Sweep(name, Scale.PERCENT, 0, settings);
        }
        if (name.equals("baud")) {
            throw new InputException(
                    "sweep baud-error instead, so that the device's answers are read at their own rate");
        }
        if (name.equals(REPLY_JITTER) && dut != Side.MASTER) {
            throw new InputException(name + " moves the slaves that the harness plays, so it needs --dut master");
        }
        if (dut == Side.MASTER && !name.equals(REPLY_JITTER)) {
            throw new InputException("a master under test sets the bus's timing itself, so a sweep of " + name
                    + " would only move the limit that it is judged by");
        }
        Setting<?> setting = Names.<Setting<?>>find("parameter", name, profile.parameters(), Setting::name);
        Object value = settings.get(setting);
        if (!(value instanceof Number number)) {
            throw new InputException("the parameter " + name + " is not a number, so it cannot be swept");
        }
        Scale fraction = setting.defaultValue().endsWith("%") ? Scale.PERCENT : Scale.HERTZ;
        Scale scale = value instanceof Long ? Scale.NANOSECONDS : value instanceof Integer ? Scale.COUNT : fraction;
        return new Sweep(name, scale, number.doubleValue(), settings);
    }

    /** Reads an end of the range, and checks that the parameter can take it. */
    public double parse(String text) {
        double value = scale.parse(text);
        if (Math.abs(baudError(value)) > LARGEST_BAUD_ERROR) {
            throw new InputException(Names.quote(text) + " is not a baud error from -25% to 25%");
        }
        harnessSettings(value);
        return value;
    }

    /** What the harness sends and judges by at a value. */
    Settings harnessSettings(double value) {
        if (!parameter.equals(BAUD_ERROR)) {
            return settings.with(parameter, scale.typed(value));
        }
        // A rule on the rate sees the harness's characters too, and their error is not the device's.
        String allowed = settings.asText().get(RATE_TOLERANCE);
        return allowed == null
                ? settings
                : settings.with(RATE_TOLERANCE, scale.typed(Math.min(100, Values.percent(allowed) + Math.abs(value))));
    }

    double baudError(double value) {
        return parameter.equals(BAUD_ERROR) ? value : 0;
    }
}
