package dev.busbench.profile.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.Wiring;
import dev.busbench.console.internal.ConsolePattern;
import dev.busbench.console.internal.ConsoleSetup;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Bus;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands where a profile would, for tests that have none or several: a test file, or a class. Its rules are its buses'
 * rules, and its parameters are the tests' own and then each bus's, as in {@code sensors.mode}.
 *
 * @param own the parameters that the tests' steps use
 * @param pins the lines of a bench file that names no profile
 * @param digest the SHA-256 of the test file; empty for a class
 */
public record BoardProfile(
        String name, ConsoleSetup console, List<BusPlan> buses, List<Setting<?>> own, List<Line> pins, String digest)
        implements Profile {
    /** The models of a board's buses. */
    public record BusModels(List<Model> models) implements Model {}

    /** That of a bench which is wired for no protocol. The board or the harness may drive each of its lines. */
    public static BoardProfile ofLines(List<String> lines) {
        List<Line> pins = lines.stream()
                .map(line -> Line.of(line, Side.BOTH, "a pin of the board").optional())
                .toList();
        return new BoardProfile("the board", ConsoleSetup.PLAIN, List.of(), List.of(), pins, "");
    }

    /**
     * That of a class with no profile.
     *
     * @param profiles finds a bus's profile
     * @throws InputException if the class declares something wrong
     */
    public static BoardProfile of(Class<?> type, BenchTest declared, Function<String, Profile> profiles) {
        List<BusPlan> buses = new ArrayList<>();
        for (Bus bus : declared.buses()) {
            Profile profile = profiles.apply(bus.profile());
            String name = bus.name().isEmpty() ? profile.name() : bus.name();
            if (buses.stream().anyMatch(other -> Names.isSame(other.name(), name))) {
                throw new InputException("two buses are named " + Names.quote(name));
            }
            buses.add(BusPlan.of(
                    name,
                    profile,
                    bus.dut() == Side.BOTH ? null : bus.dut(),
                    profile.defaults().with(pairs(bus.set())),
                    pairs(bus.lines()),
                    bus.rate().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Values.frequency(bus.rate()))));
        }
        ConsoleSetup console = new ConsoleSetup(
                declared.baud() == 0
                        ? OptionalInt.empty()
                        : OptionalInt.of(ConsoleSetup.baud(String.valueOf(declared.baud()))),
                declared.newline(),
                Optional.of(declared.banner())
                        .filter(text -> !text.isEmpty())
                        .map(text -> ConsolePattern.ofLine(text).compiled()),
                false);
        return new BoardProfile(type.getName(), console, buses, List.of(), List.of(), "");
    }

    private static Map<String, String> pairs(String[] assignments) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(Names.quote(assignment) + " is not of the form NAME=VALUE");
            }
            pairs.put(parts[0].strip(), parts[1].strip());
        }
        return pairs;
    }

    /** What a test of this profile says of the console. */
    public static ConsoleSetup consoleOf(Profile profile) {
        return profile instanceof BoardProfile board ? board.console() : ConsoleSetup.BY_LINE;
    }

    @Override
    public String summary() {
        return "a board, with the buses that its tests name";
    }

    @Override
    public List<Setting<?>> parameters() {
        List<Setting<?>> all = new ArrayList<>(own);
        buses.forEach(bus -> bus.profile().parameters().forEach(setting -> all.add(ofBus(bus, setting))));
        return all;
    }

    private static <T> Setting<T> ofBus(BusPlan bus, Setting<T> setting) {
        String value = bus.settings().asText().getOrDefault(setting.name(), setting.defaultValue());
        return new Setting<>(
                bus.name() + "." + setting.name(), value, setting.help(), setting.isAssumed(), setting.parser());
    }

    /** The buses, with the values that a run gives to their parameters. */
    public List<BusPlan> buses(Settings settings) {
        return buses.stream()
                .map(bus -> bus.with(bus.settings().with(chosen(bus, settings))).checked())
                .toList();
    }

    private static Map<String, String> chosen(BusPlan bus, Settings settings) {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (Setting<?> setting : bus.profile().parameters()) {
            Setting<?> ofBus = ofBus(bus, setting);
            if (settings.isChosen(ofBus)) {
                chosen.put(setting.name(), settings.asText().getOrDefault(ofBus.name(), ofBus.defaultValue()));
            }
        }
        return chosen;
    }

    /** Two buses may share a line, as SPI chips do. */
    @Override
    public List<Line> lines(Settings settings) {
        Map<String, Line> lines = new LinkedHashMap<>();
        Stream.concat(buses(settings).stream().flatMap(bus -> bus.wires().stream()), pins.stream())
                .forEach(line -> lines.putIfAbsent(line.name().toLowerCase(Locale.ROOT), line));
        return List.copyOf(lines.values());
    }

    @Override
    public List<Rule> rules() {
        return buses.stream()
                .flatMap(bus -> bus.profile().rules().stream()
                        .filter(rule -> rule.side().overlaps(bus.dut()))
                        .map(rule -> ofBus(bus, rule)))
                .toList();
    }

    /** A bus's rule as the record has it. */
    public Rule ofBus(BusPlan bus, Rule rule) {
        return new Rule(
                label(bus, ".", rule.id()),
                rule.number(),
                rule.side(),
                rule.text(),
                rule.needsLiveBench(),
                rule.needsRealEdges());
    }

    /** The name of something that belongs to a bus. It says which bus only where there are several. */
    public String label(BusPlan bus, String separator, String text) {
        return buses.size() > 1 ? bus.name() + separator + text : text;
    }

    /** The board has no rules of its own, and each bus is judged by itself. */
    @Override
    public EdgeSink monitor(Judging judging) {
        throw new UnsupportedOperationException("judge each of the board's buses");
    }

    @Override
    public List<Fault> faults() {
        return List.of();
    }

    /** Whether models can stand in for the board: it is nothing but one side of each of its buses. */
    public boolean canBeEmulated() {
        return !buses.isEmpty() && buses.stream().allMatch(bus -> bus.standard().isEmpty());
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        if (!canBeEmulated()) {
            throw new NotWiredException("the test needs a board: give a port, a simulated board or a bench file");
        }
        return new BusModels(buses(settings).stream()
                .map(bus -> bus.profile().emulate(bus.dut(), new BusWiring(wiring, bus), bus.settings(), null))
                .toList());
    }

    /** Each bus's lines are found by their aliases first, so the bench's session builds these. */
    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return new BusModels(List.of());
    }

    @Override
    public long boot(Settings settings) {
        return 0;
    }
}
