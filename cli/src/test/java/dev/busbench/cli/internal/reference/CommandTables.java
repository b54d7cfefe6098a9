package dev.busbench.cli.internal.reference;

import static dev.busbench.cli.internal.reference.MarkdownTable.code;
import static dev.busbench.cli.internal.reference.MarkdownTable.codes;
import static dev.busbench.cli.internal.reference.MarkdownTable.paragraphs;
import static dev.busbench.cli.internal.reference.MarkdownTable.prose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The generated parts of {@code docs/commands.md}. An option that commands declare alike is listed once. */
public final class CommandTables {
    private final Map<Entry, List<String>> commandsByOption = new LinkedHashMap<>();

    private record Entry(String name, String usage, String meaning) {
        static Entry of(ArgSpec argument) {
            String meaning = prose(String.join(" ", argument.description()));
            if (argument instanceof OptionSpec option) {
                String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
                return new Entry(option.longestName(), option.longestName() + value, meaning);
            }
            return new Entry(argument.paramLabel(), argument.paramLabel(), meaning);
        }
    }

    private CommandTables(CommandSpec root) {
        collect(root);
    }

    /** The text of each block, by the name in its marker. */
    public static Map<String, String> blocks(CommandSpec root) {
        CommandTables tables = new CommandTables(root);
        Map<String, String> blocks = new LinkedHashMap<>();
        MarkdownTable index = new MarkdownTable("command", "what it does");
        for (CommandSpec command : children(root)) {
            index.row("[%s](#%s)".formatted(code(name(command)), name(command)), description(command));
            blocks.put(command.qualifiedName(), tables.section(command));
        }
        blocks.put("commands", index.toString());
        blocks.put("shared options", tables.shared());
        return blocks;
    }

    private void collect(CommandSpec parent) {
        for (CommandSpec command : children(parent)) {
            options(command)
                    .forEach(option -> commandsByOption
                            .computeIfAbsent(Entry.of(option), entry -> new ArrayList<>())
                            .add(name(command)));
            collect(command);
        }
    }

    private String section(CommandSpec command) {
        MarkdownTable own = new MarkdownTable("argument", "meaning");
        List<String> shared = new ArrayList<>();
        Stream.concat(command.positionalParameters().stream(), options(command))
                .map(Entry::of)
                .forEach(entry -> {
                    if (commandsByOption.getOrDefault(entry, List.of()).size() > 1) {
                        shared.add(entry.name());
                    } else {
                        own.row(code(entry.usage()), entry.meaning());
                    }
                });
        return paragraphs(
                "```text\n" + synopsis(command) + "\n```",
                description(command),
                own,
                shared.isEmpty() ? "" : "[Shared options](#shared-options): " + codes(shared.stream()) + ".",
                paragraphs(children(command).stream()
                        .map(child -> paragraphs("### " + name(child), section(child)))
                        .toArray()));
    }

    private String shared() {
        Map<List<String>, MarkdownTable> tables = new LinkedHashMap<>();
        commandsByOption.forEach((entry, commands) -> {
            if (commands.size() > 1) {
                tables.computeIfAbsent(
                                commands, key -> new MarkdownTable("option of " + codes(key.stream()), "meaning"))
                        .row(code(entry.usage()), entry.meaning());
            }
        });
        return paragraphs(tables.values().toArray());
    }

    private static String synopsis(CommandSpec command) {
        return Stream.of(
                        Stream.of(command.qualifiedName()),
                        Stream.of("COMMAND")
                                .filter(word -> !command.subcommands().isEmpty()),
                        command.positionalParameters().stream()
                                .map(parameter ->
                                        (parameter.required() ? "%s" : "[%s]").formatted(parameter.paramLabel())
                                                + (parameter.isMultiValue() ? "..." : "")),
                        options(command)
                                .filter(ArgSpec::required)
                                .map(option -> Entry.of(option).usage()),
                        Stream.of("[OPTIONS]").filter(word -> options(command).anyMatch(option -> !option.required())))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
    }

    private static Stream<OptionSpec> options(CommandSpec command) {
        return command.options().stream()
                .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp());
    }

    private static List<CommandSpec> children(CommandSpec command) {
        return command.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
    }

    private static String name(CommandSpec command) {
        return command.qualifiedName().substring(command.root().name().length() + 1);
    }

    private static String description(CommandSpec command) {
        return prose(String.join(" ", command.usageMessage().description()));
    }
}
