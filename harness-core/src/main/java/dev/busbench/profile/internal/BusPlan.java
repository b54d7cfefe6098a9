package dev.busbench.profile.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One bus of a board.
 *
 * @param dut the side that is judged; the harness plays the other, if the profile has a model of it
 * @param lines the board's line for each of the profile's that is wired
 * @param hertz the rate of its clock, if the test says
 */
public record BusPlan(
        String name, Profile profile, Side dut, Settings settings, Map<String, String> lines, OptionalDouble hertz) {
    /**
     * Checks what a user typed. A line that is not named keeps the profile's name, if the profile cannot do without it.
     *
     * @param dut null for both sides of a standard bus, and the slaves of any other
     * @throws InputException if a line is not the profile's, or two are on one pin
     */
    public static BusPlan of(
            String name,
            Profile profile,
            @Nullable Side dut,
            Settings settings,
            Map<String, String> typed,
            OptionalDouble hertz) {
        List<Line> known = profile.lines(settings).stream()
                .filter(line -> !line.isDrivenCopy())
                .toList();
        Map<String, String> lines = new LinkedHashMap<>();
        typed.forEach((role, line) ->
                lines.put(Names.<Line>find("line", role, known, Line::name).name(), line.strip()));
        known.stream()
                .filter(line -> typed.isEmpty() || !line.isOptional())
                .forEach(line -> lines.putIfAbsent(line.name(), line.name()));
        if (lines.values().stream()
                        .map(line -> line.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < lines.size()) {
            throw new InputException("two lines of the bus " + Names.quote(name) + " are on one pin");
        }
        boolean isStandard = FileProfile.standardOf(profile).isPresent();
        if (dut == Side.BOTH && !isStandard) {
            throw new InputException("the board is one side of " + profile.name() + ": its master or its slaves");
        }
        return new BusPlan(
                name, profile, dut != null ? dut : isStandard ? Side.BOTH : Side.SLAVES, settings, lines, hertz);
    }

    /**
     * This bus, if its parameters suit its lines.
     *
     * @throws InputException if a limit has no line to be measured on
     */
    public BusPlan checked() {
        Judge.of(profile)
                .settings(settings)
                .dut(dut)
                .judge(new TraceRecorder(
                                lines.keySet().stream().map(Channel::exact).toList())
                        .trace());
        return this;
    }

    /** The name of the standard bus that it is, such as {@code i2c}; empty if it is a protocol with models. */
    public String standard() {
        return FileProfile.standardOf(profile).map(Profile::name).orElse("");
    }

    /** This bus with other parameter values. */
    public BusPlan with(Settings other) {
        return new BusPlan(name, profile, dut, other, lines, hertz);
    }

    /** This bus with its lines under the bench's own names. */
    public BusPlan on(UnaryOperator<String> lineNamed) {
        Map<String, String> named = new LinkedHashMap<>(lines);
        named.replaceAll((role, line) -> lineNamed.apply(line));
        return new BusPlan(name, profile, dut, settings, named, hertz);
    }

    /** The board's line for one of the profile's, or for the record of what the harness drove on one. */
    public Optional<String> line(String role) {
        return lines.entrySet().stream()
                .flatMap(entry -> entry.getKey().equals(role)
                        ? Stream.of(entry.getValue())
                        : Line.drivenName(entry.getKey()).equals(role)
                                ? Stream.of(Line.drivenName(entry.getValue()))
                                : Stream.empty())
                .findFirst();
    }

    /** The wired lines, under the board's names. */
    List<Line> wires() {
        List<Line> wires = new ArrayList<>();
        for (Line role : profile.lines(settings)) {
            line(role.name())
                    .ifPresent(line -> wires.add(
                            new Line(line, role.driver(), role.help(), pull(role), role.isOpenDrain(), true)));
        }
        return wires;
    }

    /** A board keeps an SPI chip deselected while its controller is in reset, and a serial line idle. */
    private Level pull(Line role) {
        return switch (standard() + " " + role.name()) {
            case "spi cs" -> Level.of(!is("cs-active", "high"));
            case "spi miso" -> Level.HIGH;
            case "uart rx", "uart tx" -> Level.of(!Values.flag(settings.asText().getOrDefault("invert", "false")));
            default -> role.pull();
        };
    }

    /** Whether a parameter has this value. */
    public boolean is(String parameter, String value) {
        return Names.isSame(settings.asText().getOrDefault(parameter, ""), value);
    }
}
