package dev.busbench.testfile.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.config.internal.Digests;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.console.internal.ConsolePattern;
import dev.busbench.console.internal.ConsoleSetup;
import dev.busbench.dut.Parts;
import dev.busbench.input.InputException;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.run.internal.FileTest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** A test file that has been read and checked. */
public final class TestFile {
    /** The latest format. */
    public static final int VERSION = 1;

    /** Every top-level key. */
    public static final List<String> KEYS = List.of(
            "version", "console", "never", "allow", "parameters", "buses", "parts", "pools", "keep-power", "tests");

    private final Path path;
    private final FileNeeds needs = new FileNeeds();
    private final BoardProfile profile;
    private final List<FileTest> tests = new ArrayList<>();

    /**
     * Reads one.
     *
     * @param name what the record calls it
     * @throws InputException with the line, if it is wrong
     */
    public TestFile(Path path, String name) {
        this.path = path;
        Fields root = Yaml.read(path).versionedFields(VERSION, KEYS.toArray(String[]::new));
        root.entries("parameters").forEach(entry -> needs.declare(entry.key().strip(), entry.parameterText()));
        List<BusPlan> buses = BusSection.read(root, needs);
        BusSteps busSteps = new BusSteps(buses, PartSpec.read(root, buses));
        Consumer<StepScope> setUp = setUp(root);
        FactSteps facts = new FactSteps(root);
        Map<String, Consumer<StepScope>> bodies = new LinkedHashMap<>();
        root.get("tests")
                .entries()
                .forEach(test -> bodies.put(test.key(), body(test, new StepParser(needs, busSteps, facts), setUp)));
        if (bodies.isEmpty()) {
            throw root.get("tests").error("give at least one test: its name, and a list of steps");
        }
        profile = new BoardProfile(name, console(root), buses, needs.parameters(), List.of(), Digests.of(path));
        boolean keepsPower = root.flag("keep-power");
        bodies.forEach((title, body) -> tests.add(new FileTest(
                profile,
                title,
                keepsPower,
                source -> addParts(busSteps.parts(), new StepScope(source)),
                source -> body.accept(new StepScope(source)))));
    }

    private static ConsoleSetup console(Fields root) {
        return root.find("console")
                .map(section -> section.fields("baud", "newline", "banner"))
                .map(keys -> new ConsoleSetup(
                        keys.find("baud").stream()
                                .mapToInt(baud -> baud.as(ConsoleSetup::baud))
                                .findFirst(),
                        keys.get("newline", "\n", TestFile::newline),
                        keys.find("banner")
                                .map(banner -> banner.as(ConsolePattern::ofLine).compiled()),
                        false))
                .orElse(ConsoleSetup.PLAIN);
    }

    /** In single quotes YAML leaves a backslash as it is, and nobody means that. */
    private static String newline(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT)) {
            case "lf" -> "\n";
            case "cr" -> "\r";
            case "crlf" -> "\r\n";
            case "none" -> "";
            default -> typed.replace("\\r", "\r").replace("\\n", "\n");
        };
    }

    @SuppressWarnings("ReturnValueIgnored") // Steps find a part by its name.
    private static void addParts(List<PartSpec> parts, StepScope scope) {
        parts.forEach(part -> part.add().apply(scope.get(Parts.class)));
    }

    private static Consumer<StepScope> setUp(Fields root) {
        List<String> never = patterns(root, "never");
        List<String> allowed = patterns(root, "allow");
        return scope -> {
            never.forEach(pattern -> scope.console().never(pattern));
            allowed.forEach(pattern -> scope.console().allow(pattern));
        };
    }

    private static List<String> patterns(Fields root, String key) {
        return root.find(key).stream()
                .flatMap(list -> list.items().stream())
                .map(StepParser::pattern)
                .toList();
    }

    private Consumer<StepScope> body(Yaml test, StepParser reader, Consumer<StepScope> setUp) {
        if (!test.isList() || test.items().isEmpty() || test.key().isBlank()) {
            throw test.error("a test is a name with a list of steps, each of which starts with '- '");
        }

        List<FileStep> steps = test.items().stream().map(reader::read).toList();
        return scope -> {
            reader.requirements().forEach(requirement -> requirement.accept(scope));
            setUp.accept(scope);
            steps.forEach(step -> step.run(scope));
        };
    }

    public Path path() {
        return path;
    }

    /** What stands for it among a run's profiles. */
    public BoardProfile profile() {
        return profile;
    }

    public List<FileTest> tests() {
        return List.copyOf(tests);
    }

    /**
     * Holds it against a run.
     *
     * @throws InputException with the line, if the board has no such pin or a parameter has no value
     */
    public void check(BenchProvider benches, RunOptions options) {
        needs.check(benches, options.settingsOf(profile));
    }
}
