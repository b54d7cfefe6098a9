package dev.busbench.cli.internal.setup;

import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Table;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.Setting;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code busbench profiles}. */
@Command(description = "Lists the profiles, or one profile's lines, parameters, rules and faults.")
public final class ProfilesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "P", arity = "0..1", description = "The profile to describe.")
    private @Nullable String name;

    @Mixin
    private TestsOption tests;

    public ProfilesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        tests.load(terminal);
        if (name == null) {
            Table table = new Table();
            Profiles.known().forEach(profile -> table.row(profile.name(), profile.summary()));
            table.print(terminal.out(), "");
        } else {
            describe(Profiles.named(name));
        }
        return ExitCode.PASS;
    }

    private void describe(Profile profile) {
        terminal.out().println(profile.name() + ": " + profile.summary());
        section(
                "lines, and who drives them",
                profile.lines(profile.defaults()).stream()
                        .filter(line -> !line.isDrivenCopy())
                        .map(line -> List.of(
                                line.name(), line.driver(), line.help() + (line.isOptional() ? " (optional)" : ""))));
        section(
                "parameters, and their defaults",
                profile.parameters().stream()
                        .map(setting ->
                                List.of(setting.name() + "=" + shortened(setting.defaultValue()), help(setting))));
        section(
                "rules, and whose duty they are",
                profile.rules().stream()
                        .map(rule -> List.of(
                                rule.number() > 0 ? "%2d".formatted(rule.number()) : "",
                                rule.id(),
                                rule.side(),
                                rule.text() + (rule.needsLiveBench() ? " (live)" : ""))));
        section(
                "faults",
                profile.faults().stream().map(fault -> List.of(fault.name(), fault.side(), fault.description())));
    }

    private static String shortened(String value) {
        return value.length() > 12 ? "..." : value;
    }

    private static String help(Setting<?> setting) {
        String longDefault =
                shortened(setting.defaultValue()).equals(setting.defaultValue()) ? "" : ": " + setting.defaultValue();
        return setting.help() + longDefault + (setting.isAssumed() ? " (assumed)" : "");
    }

    private void section(String title, Stream<List<?>> rows) {
        terminal.out().println();
        terminal.out().println(title);
        Table table = new Table();
        rows.forEach(row -> table.row(row.toArray()));
        table.print(terminal.out(), "  ");
    }
}
