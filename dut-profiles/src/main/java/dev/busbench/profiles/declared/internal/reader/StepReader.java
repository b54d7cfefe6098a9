package dev.busbench.profiles.declared.internal.reader;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.EmulationSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.timing.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the sections {@code tests} and {@code emulate}, which both spell out messages. */
final class StepReader {
    private static final String DELAY = "reply-delay";

    private final FrameCatalog catalog;
    private final FileParameters parameters;

    StepReader(FrameCatalog catalog, FileParameters parameters) {
        this.catalog = catalog;
        this.parameters = parameters;
    }

    FileValue<Map<String, List<StepSpec>>> tests(List<Yaml> entries) {
        Map<String, List<FileValue<StepSpec>>> tests = new LinkedHashMap<>();
        for (Yaml test : entries) {
            if (test.items().isEmpty() || test.key().isBlank()) {
                throw test.error("a test needs a name and at least one step");
            }
            tests.put(
                    Names.printable(test.key().strip()),
                    test.items().stream().map(this::step).toList());
        }
        return chosen -> {
            Map<String, List<StepSpec>> filled = new LinkedHashMap<>();
            tests.forEach((name, steps) ->
                    filled.put(name, steps.stream().map(step -> step.in(chosen)).toList()));
            return filled;
        };
    }

    FileValue<EmulationSpec> emulation(List<Yaml> entries) {
        Map<String, FileValue<Long>> times = new HashMap<>();
        Map<Layout, FileValue<FrameContent>> answers = new HashMap<>();
        for (Yaml entry : entries) {
            String key = FileSyntax.name(entry);
            if (key.equals("delay") || key.equals("period")) {
                times.put(key, parameters.value(entry, Values::duration));
            } else {
                Layout request = entry.checked(() -> catalog.request(key));
                answers.put(request, message(entry, due(request, entry)));
            }
        }
        return chosen -> new EmulationSpec(
                answers.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, answer -> answer.getValue().in(chosen))),
                Optional.ofNullable(times.get("delay")).map(own -> own.in(chosen)),
                Optional.ofNullable(times.get("period")).map(own -> own.in(chosen)));
    }

    private FileValue<StepSpec> step(Yaml yaml) {
        Fields keys = yaml.fields("send", "expect", "measure", "wait");
        if (FileSyntax.oneOf(keys, List.of("send", "wait")).equals("wait")) {
            FileValue<Long> pause = parameters.value(yaml.fields("wait").get("wait"), Values::duration);
            return chosen -> new StepSpec.Wait(pause.in(chosen));
        }
        FileValue<FrameContent> request = message(keys.get("send"), catalog.requests());
        Layout sent = request.in(parameters.defaults()).layout();
        boolean isUnanswered = keys.find("expect")
                .filter(own -> !own.isMapping() && own.text().strip().equalsIgnoreCase("nothing"))
                .isPresent();
        if (isUnanswered && keys.has("measure")) {
            throw keys.get("measure").error("there is nothing to measure where no reply is expected");
        }
        Optional<FileValue<FrameContent>> expected =
                keys.find("expect").filter(own -> !isUnanswered).map(own -> message(own, due(sent, own)));
        List<FileValue<FieldBounds>> measured = new ArrayList<>();
        List<FileValue<Limits>> delay = new ArrayList<>();
        for (Yaml entry : keys.entries("measure")) {
            Layout reply = expected.map(own -> own.in(parameters.defaults()).layout())
                    .orElseGet(() -> due(sent, entry).get(0));
            Fields limits = entry.fields("min", "max");
            if (FileSyntax.name(entry).equals(DELAY)) {
                delay.add(RuleReader.times(limits, parameters));
            } else {
                measured.add(
                        RuleReader.bounds(reply, entry.checked(() -> reply.field(entry.key())), limits, parameters));
            }
        }
        return chosen -> new StepSpec.Send(
                request.in(chosen),
                expected.map(own -> own.in(chosen)),
                isUnanswered,
                measured.stream().map(own -> own.in(chosen)).toList(),
                delay.stream().findFirst().map(own -> own.in(chosen)));
    }

    private List<Layout> due(Layout request, Yaml place) {
        if (catalog.due(request).isEmpty()) {
            throw place.error(request.name() + " has no reply under 'exchanges'");
        }
        return catalog.due(request);
    }

    /** A frame's name alone, or with values under it. */
    private FileValue<FrameContent> message(Yaml yaml, List<Layout> choices) {
        Yaml named = yaml.isMapping() ? FileSyntax.only(yaml, "one frame, with its fields under it") : yaml;
        String name = yaml.isMapping() ? named.key() : yaml.text();
        Layout layout = named.checked(() -> Names.<Layout>find("frame", name, choices, Layout::name));
        Map<String, List<FileValue<Long>>> values = new LinkedHashMap<>();
        for (Yaml entry : yaml.isMapping() ? named.entries() : List.<Yaml>of()) {
            FrameField field = entry.checked(() -> layout.field(entry.key()));
            List<Yaml> items = field.role() instanceof FrameField.Bytes ? entry.items() : List.of(entry);
            boolean varies = field.count() == FrameField.VARIABLE;
            if (varies ? items.size() > layout.mostVariable() : items.size() != field.count()) {
                throw entry.error("the field holds " + (varies ? "up to " + layout.mostVariable() : field.count())
                        + " bytes, not " + items.size());
            }
            values.put(
                    field.name(),
                    items.stream()
                            .map(item -> parameters.value(item, field::raw))
                            .toList());
        }
        return chosen -> {
            Map<String, List<Long>> filled = new LinkedHashMap<>();
            values.forEach((field, items) -> filled.put(
                    field, items.stream().map(item -> item.in(chosen)).toList()));
            return new FrameContent(layout, filled);
        };
    }
}
