package dev.busbench.testfile.internal;

import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Console;
import dev.busbench.bench.Model;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.console.internal.ConsolePattern;
import dev.busbench.dut.Buses;
import dev.busbench.dut.Dut;
import dev.busbench.dut.OnTarget;
import dev.busbench.dut.PinFigure;
import dev.busbench.dut.Pins;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.junit.Measurements;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Level;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns the steps of one test into calls. All that can be checked without a bench is checked here. */
final class StepParser {
    private final FileNeeds needs;
    private final BusSteps busSteps;
    private final FactSteps facts;
    private final Set<String> kept = new LinkedHashSet<>();

    private final List<Consumer<StepScope>> requirements = new ArrayList<>();
    private boolean isOff;

    private enum Drive {
        LOW,
        HIGH,
        RELEASED
    }

    StepParser(FileNeeds needs, BusSteps busSteps, FactSteps facts) {
        this.facts = facts;
        this.needs = needs;
        this.busSteps = busSteps;
    }

    /** Each skips the test if the bench lacks something, so that it is not left half done. */
    List<Consumer<StepScope>> requirements() {
        return List.copyOf(requirements);
    }

    FileStep read(Yaml step) {
        StepKind kind = StepKind.of(step);
        Fields keys = step.fields(kind.keys());
        Yaml value = keys.get(kind.key());
        Consumer<StepScope> action = switch (kind) {
            case EXPECT -> expect(value, keys);
            case SEND -> send(value);
            case WAIT -> waitFor(time(value));
            case DRIVE -> each(value, this::drive);
            case LEVEL -> level(value, keys);
            case MEASURE -> measure(value.choice(PinFigure.class), keys);
            case WRITTEN -> each(value, entry -> busSteps.written(entry, within(keys)));
            case HOLDS -> each(value, entry -> busSteps.holds(entry, within(keys)));
            case SET -> each(value, busSteps::set);
            case FAULT ->
                each(value, entry -> busSteps.fault(entry, keys.find("for").map(StepParser::time)));
            case TRANSFER -> busSteps.transfer(value, keys);
            case COMMAND -> InstrumentSteps.command(forInstrument(value, keys), keys);
            case QUERY ->
                InstrumentSteps.query(forInstrument(value, keys), keys, keys.get("name", value.text(), text -> text));
            case STORE -> each(value, entry -> facts.store(entry, template(entry), keys));
            case DRAW -> draw(value, keys);
            case FRAMES -> each(value, this::frames);
            case FLASH -> restart(value, Dut::flash);
            case RESET -> restart(value, Dut::reset);
            case POWER -> power(value.as(Values::flag));
            case ON_TARGET ->
                onTarget(
                        value.choice(OnTarget.Framework.class),
                        keys.find("within").map(StepParser::time));
            case EXIT -> exit(value.integer(0, 0xFF), within(keys));
            case ALLOW -> allow(pattern(value));
            case ALLOW_RESTARTS -> allowRestarts(value.as(Values::flag));
        };
        String title = kind.key() + " " + shown(value)
                + keys.find("line").map(line -> " of " + shown(line)).orElse("");
        return new FileStep(Names.printable(BoardWatch.shorten(title)), step.place(), action);
    }

    private static String shown(Yaml value) {
        if (value.isMapping()) {
            return value.entries().stream()
                    .map(entry -> entry.key() + ": " + shown(entry))
                    .collect(Collectors.joining(", "));
        }
        return value.isList()
                ? value.items().stream().map(StepParser::shown).toList().toString()
                : value.text();
    }

    /** A regular expression that has been checked. */
    static String pattern(Yaml value) {
        return value.as(ConsolePattern::ofLine).typed();
    }

    private static Duration time(Yaml value) {
        return Duration.ofNanos(value.as(Values::duration));
    }

    private static Duration within(Fields keys) {
        return keys.find("within").map(StepParser::time).orElse(Console.USUAL_WAIT);
    }

    private static List<Yaml> entries(Yaml value) {
        if (value.entries().isEmpty()) {
            throw value.error("the value is missing");
        }
        return value.entries();
    }

    private static Consumer<StepScope> each(Yaml value, Function<Yaml, Consumer<StepScope>> reader) {
        return entries(value).stream().map(reader).reduce(Consumer::andThen).orElseThrow();
    }

    private TextTemplate forInstrument(Yaml value, Fields keys) {
        requirements.add(InstrumentSteps.requirement(keys));
        return template(value);
    }

    private TextTemplate forConsole(Yaml value) {
        requirements.add(StepScope::console);
        return template(value);
    }

    private TextTemplate template(Yaml value) {
        TextTemplate template = new TextTemplate(value, Set.copyOf(kept), facts.names(), needs);
        if (template.needsSerial()) {
            requirements.add(scope -> scope.get(Dut.class).serial());
        }
        return template;
    }

    private Consumer<StepScope> expect(Yaml value, Fields keys) {
        TextTemplate template = forConsole(value);
        ConsolePattern sample = value.checked(() -> ConsolePattern.of(template.sample()));
        if (sample.typed().isEmpty()) {
            throw value.error("an empty expression would match before the board has printed anything");
        }
        kept.addAll(sample.groups().keySet());
        Duration within = within(keys);
        Consumer<StepScope> action = scope -> {
            scope.console().expect(template.asPattern(scope), within);
            scope.fields().keySet().removeAll(sample.groups().keySet());
        };
        for (Yaml entry : keys.entries("limits")) {
            if (sample.groups().isEmpty()) {
                throw entry.error("the expression has no named group, such as (?<" + entry.key() + ">[\\d.]+)");
            }
            String group = entry.checked(() ->
                    Names.<String>find("group", entry.key(), sample.groups().keySet(), name -> name));
            action = action.andThen(check(group, ValueLimits.ofPrinted(entry.fields("min", "max", "unit"))));
        }
        return action;
    }

    private static Consumer<StepScope> check(String group, Limits limits) {
        return scope -> {
            String text = scope.console().kept(group);
            BigDecimal value = ValueLimits.number(text)
                    .orElseThrow(() -> new AssertionError(group + " is " + Names.quote(text) + ", which is no number"));
            scope.get(Measurements.class)
                    .check(scope.unique(group), new Quantity(value.doubleValue(), limits.unit()), limits);
        };
    }

    private Consumer<StepScope> frames(Yaml entry) {
        BusPlan bus = busSteps.withFrames(entry);
        FrameSteps profile = (FrameSteps) bus.profile();
        Map<String, TextTemplate> templates = new HashMap<>();
        kept.addAll(profile.check(entry, value -> {
            if (value.text().contains("${")) {
                templates.put(value.text(), template(value));
            }
            return Optional.ofNullable(templates.get(value.text())).map(any -> () -> "");
        }));
        return scope -> scope.fields()
                .putAll(profile.run(
                        entry,
                        value ->
                                Optional.ofNullable(templates.get(value.text())).map(own -> () -> own.asText(scope)),
                        scope.get(Buses.class).model(bus.name(), Model.class),
                        scope.get(Measurements.class),
                        scope::unique));
    }

    /** A group of the same name is shadowed from here on. */
    private Consumer<StepScope> draw(Yaml value, Fields keys) {
        requirements.add(scope -> scope.get(Dut.class).serial());
        kept.removeIf(group -> Names.isSame(group, keys.get("name", value.text(), text -> text)));
        return facts.draw(value, keys);
    }

    private Consumer<StepScope> send(Yaml value) {
        TextTemplate template = forConsole(value);
        return scope -> scope.console().send(template.asLine(scope));
    }

    private static Consumer<StepScope> waitFor(Duration time) {
        return scope -> scope.get(Clock.class).sleep(time);
    }

    private String line(String typed, Yaml place) {
        String line = needs.line(typed, place);
        requirements.add(scope -> scope.get(Pins.class).require(line));
        return line;
    }

    private Consumer<StepScope> drive(Yaml entry) {
        String line = line(entry.key(), entry);
        if (entry.text().matches("(?i)[\\d.,\\s]+m?v\\s*")) {
            double volts = entry.as(Values::voltage);
            return scope -> scope.get(Pins.class).setVoltage(line, volts);
        }
        Drive drive = entry.choice(Drive.class);
        Level level = drive == Drive.RELEASED ? Level.FLOATING : Level.of(drive == Drive.HIGH);
        return scope -> scope.get(Pins.class).drive(line, level);
    }

    /** Several lines share the time, and must have their levels together at the end. */
    private Consumer<StepScope> level(Yaml value, Fields keys) {
        Map<String, Level> levels = new LinkedHashMap<>();
        entries(value)
                .forEach(entry -> levels.put(
                        line(entry.key(), entry),
                        entry.as(text -> Names.<Level>find("level", text, List.of(Level.LOW, Level.HIGH), Names::of))));
        Duration within = keys.find("within").map(StepParser::time).orElse(Duration.ZERO);
        return scope -> scope.get(Pins.class).expect(levels, within);
    }

    private Consumer<StepScope> measure(PinFigure figure, Fields keys) {
        String line = line(keys.get("line").text(), keys.get("line"));
        Limits limits = ValueLimits.ofFigure(keys, figure);
        Duration over = time(keys.get("over"));
        if (over.isZero()) {
            throw keys.get("over").error("give a time above zero");
        }
        String name = keys.get("name", line + " " + figure, text -> text);
        return scope -> scope.get(Pins.class).measure(scope.unique(name), figure, line, over, limits);
    }

    private Consumer<StepScope> restart(Yaml value, Consumer<Dut> action) {
        if (!value.as(Values::flag) || isOff) {
            throw value.error(
                    isOff
                            ? "the power is off here; write 'power: on'"
                            : "write '" + value.key() + ": true', or leave the step out");
        }
        return scope -> action.accept(scope.get(Dut.class));
    }

    private Consumer<StepScope> power(boolean on) {
        isOff = !on;
        return on
                ? scope -> scope.get(Dut.class).powerOn()
                : scope -> scope.get(Dut.class).powerOff();
    }

    private Consumer<StepScope> onTarget(OnTarget.Framework framework, Optional<Duration> within) {
        requirements.add(StepScope::console);
        return scope -> within.ifPresentOrElse(
                time -> scope.get(OnTarget.class).read(framework, time),
                () -> scope.get(OnTarget.class).read(framework));
    }

    private static Consumer<StepScope> exit(int status, Duration within) {
        return scope -> scope.get(Dut.class).expectExit(status, within);
    }

    private static Consumer<StepScope> allow(String pattern) {
        return scope -> scope.console().allow(pattern);
    }

    private static Consumer<StepScope> allowRestarts(boolean allowed) {
        return scope -> scope.get(Dut.class).allowRestarts(allowed);
    }
}
