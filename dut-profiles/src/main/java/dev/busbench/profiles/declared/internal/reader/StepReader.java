package dev.busbench.profiles.declared.internal.reader;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.profiles.declared.internal.frame.Coding;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.EmulationSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.profiles.declared.internal.syntax.ValueReader;
import dev.busbench.timing.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the sections {@code tests} and {@code emulate}, which both spell out messages. */
public final class StepReader {
    private static final String DELAY = "reply-delay";

    private final FrameCatalog catalog;
    private final ValueReader parameters;

    public StepReader(FrameCatalog catalog, ValueReader parameters) {
        this.catalog = catalog;
        this.parameters = parameters;
    }

    public FileValue<Map<String, List<StepSpec>>> tests(List<Yaml> entries) {
        Map<String, List<FileValue<StepSpec>>> tests = new LinkedHashMap<>();
        for (Yaml test : entries) {
            if (test.items().isEmpty() || test.key().isBlank()) {
                throw test.error("a test needs a name and at least one step");
            }
            tests.put(
                    Names.printable(test.key().strip()),
                    test.items().stream().map(item -> step(item).spec()).toList());
        }
        return chosen -> {
            Map<String, List<StepSpec>> filled = new LinkedHashMap<>();
            tests.forEach((name, steps) ->
                    filled.put(name, steps.stream().map(step -> step.in(chosen)).toList()));
            return filled;
        };
    }

    public FileValue<EmulationSpec> emulation(List<Yaml> entries) {
        Map<String, FileValue<Long>> times = new HashMap<>();
        Map<Layout, FileValue<FrameContent>> answers = new HashMap<>();
        for (Yaml entry : entries) {
            String key = FileSyntax.name(entry);
            if (key.equals("delay") || key.equals("period")) {
                times.put(key, parameters.value(entry, Values::duration));
            } else if (catalog.requests().isEmpty()
                    || catalog.messages().stream().map(Layout::name).anyMatch(key::equals)) {
                Layout message = entry.checked(() -> catalog.message(key));
                answers.put(message, content(message, entry.entries()));
            } else {
                Layout request = entry.checked(() -> catalog.request(key));
                answers.put(request, message(entry, due(request, entry)).content());
            }
        }
        return chosen -> new EmulationSpec(
                answers.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, answer -> answer.getValue().in(chosen))),
                Optional.ofNullable(times.get("delay")).map(own -> own.in(chosen)),
                Optional.ofNullable(times.get("period")).map(own -> own.in(chosen)));
    }

    /** A step, and the frame whose fields it gets, if it gets any. */
    public record Step(FileValue<StepSpec> spec, Optional<Layout> heard) {}

    private record Message(Layout layout, FileValue<FrameContent> content) {}

    /** Reads a step, which may have the further {@code other} keys. */
    public Step step(Yaml yaml, String... other) {
        Fields keys = yaml.fields(
                Stream.concat(Stream.of("send", "expect", "measure", "wait", "receive", "within"), Stream.of(other))
                        .toArray(String[]::new));
        String kind = FileSyntax.oneOf(keys, List.of("send", "wait", "receive"));
        if (kind.equals("wait")) {
            FileValue<Long> pause = parameters.value(yaml.fields("wait").get("wait"), Values::duration);
            return new Step(chosen -> new StepSpec.Wait(pause.in(chosen)), Optional.empty());
        }
        keys.find(kind.equals("send") ? "within" : "expect").ifPresent(key -> {
            throw key.error("this key does not go with '" + kind + "'");
        });
        return kind.equals("send") ? send(keys) : receive(keys);
    }

    private Step receive(Fields keys) {
        if (catalog.messages().isEmpty()) {
            throw keys.get("receive").error("the profile has no 'messages'");
        }
        Message message = message(keys.get("receive"), catalog.messages());
        Optional<FileValue<Long>> within = keys.find("within").map(time -> parameters.value(time, Values::duration));
        List<FileValue<FieldBounds>> measured = keys.entries("measure").stream()
                .map(entry -> measured(message.layout(), entry))
                .toList();
        return new Step(
                chosen -> new StepSpec.Receive(
                        message.content().in(chosen),
                        within.map(own -> own.in(chosen)),
                        measured.stream().map(own -> own.in(chosen)).toList()),
                Optional.of(message.layout()));
    }

    private FileValue<FieldBounds> measured(Layout layout, Yaml entry) {
        return RuleReader.bounds(
                layout, entry.checked(() -> layout.field(entry.key())), entry.fields("min", "max"), parameters);
    }

    private Step send(Fields keys) {
        if (catalog.requests().isEmpty()) {
            throw keys.get("send").error("the profile has no 'requests'");
        }
        Message request = message(keys.get("send"), catalog.requests());
        Layout sent = request.layout();
        boolean isUnanswered = keys.find("expect")
                .filter(own -> !own.isMapping() && own.text().strip().equalsIgnoreCase("nothing"))
                .isPresent();
        if (isUnanswered && keys.has("measure")) {
            throw keys.get("measure").error("there is nothing to measure where no reply is expected");
        }
        Optional<Message> expected =
                keys.find("expect").filter(own -> !isUnanswered).map(own -> message(own, due(sent, own)));
        List<FileValue<FieldBounds>> measured = new ArrayList<>();
        List<FileValue<Limits>> delay = new ArrayList<>();
        for (Yaml entry : keys.entries("measure")) {
            Layout reply = expected.map(Message::layout)
                    .orElseGet(() -> due(sent, entry).get(0));
            if (FileSyntax.name(entry).equals(DELAY)) {
                delay.add(RuleReader.times(entry.fields("min", "max"), parameters));
            } else {
                measured.add(measured(reply, entry));
            }
        }
        return new Step(
                chosen -> new StepSpec.Send(
                        request.content().in(chosen),
                        expected.map(own -> own.content().in(chosen)),
                        isUnanswered,
                        measured.stream().map(own -> own.in(chosen)).toList(),
                        delay.stream().findFirst().map(own -> own.in(chosen))),
                expected.map(Message::layout)
                        .or(() -> catalog.due(sent).stream().findFirst())
                        .filter(any -> !isUnanswered));
    }

    private List<Layout> due(Layout request, Yaml place) {
        if (catalog.due(request).isEmpty()) {
            throw place.error(request.name() + " has no reply under 'exchanges'");
        }
        return catalog.due(request);
    }

    /** A frame's name alone, or with values under it. */
    private Message message(Yaml yaml, List<Layout> choices) {
        Yaml named = yaml.isMapping() ? FileSyntax.only(yaml, "one frame, with its fields under it") : yaml;
        String name = yaml.isMapping() ? named.key() : yaml.text();
        Layout layout = named.checked(() -> Names.<Layout>find("frame", name, choices, Layout::name));
        return new Message(layout, content(layout, yaml.isMapping() ? named.entries() : List.of()));
    }

    private FileValue<FrameContent> content(Layout layout, List<Yaml> entries) {
        Map<String, FileValue<List<Long>>> values = new LinkedHashMap<>();
        for (Yaml entry : entries) {
            FrameField field = entry.checked(() -> layout.field(entry.key()));
            values.put(field.name(), value(layout, field, entry));
        }
        return chosen -> {
            Map<String, List<Long>> filled = new LinkedHashMap<>();
            values.forEach((field, value) -> filled.put(field, value.in(chosen)));
            return new FrameContent(layout, filled);
        };
    }

    private FileValue<List<Long>> value(Layout layout, FrameField field, Yaml entry) {
        if (field.role() instanceof FrameField.Free || field.coding() == Coding.TEXT) {
            return parameters.value(entry, text -> layout.checked(field, field.parse(text)));
        }
        if (parameters.givesBytes(entry)) {
            return parameters.value(entry, text -> layout.checked(field, FileSyntax.hexBytes(text)));
        }
        entry.checked(
                () -> layout.checked(field, Collections.nCopies(entry.items().size(), 0L)));
        List<FileValue<Long>> items = entry.items().stream()
                .map(item -> parameters.value(item, field::raw))
                .toList();
        return chosen -> items.stream().map(item -> item.in(chosen)).toList();
    }
}
