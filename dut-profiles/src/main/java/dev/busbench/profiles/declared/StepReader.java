package dev.busbench.profiles.declared;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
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

    private final Dialogue dialogue;
    private final Parameters parameters;

    StepReader(Dialogue dialogue, Parameters parameters) {
        this.dialogue = dialogue;
        this.parameters = parameters;
    }

    Value<Map<String, List<Step>>> tests(List<Yaml> entries) {
        Map<String, List<Value<Step>>> tests = new LinkedHashMap<>();
        for (Yaml test : entries) {
            if (test.items().isEmpty() || test.key().isBlank()) {
                throw test.error("a test needs a name and at least one step");
            }
            tests.put(
                    Names.printable(test.key().strip()),
                    test.items().stream().map(this::step).toList());
        }
        return chosen -> {
            Map<String, List<Step>> filled = new LinkedHashMap<>();
            tests.forEach((name, steps) ->
                    filled.put(name, steps.stream().map(step -> step.in(chosen)).toList()));
            return filled;
        };
    }

    Value<Behaviour> behaviour(List<Yaml> entries) {
        Map<String, Value<Long>> times = new HashMap<>();
        Map<Layout, Value<Message>> answers = new HashMap<>();
        for (Yaml entry : entries) {
            String key = Words.name(entry);
            if (key.equals("delay") || key.equals("period")) {
                times.put(key, parameters.value(entry, Values::duration));
            } else {
                Layout request = entry.checked(() -> dialogue.request(key));
                answers.put(request, message(entry, due(request, entry)));
            }
        }
        return chosen -> new Behaviour(
                answers.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, answer -> answer.getValue().in(chosen))),
                Optional.ofNullable(times.get("delay")).map(own -> own.in(chosen)),
                Optional.ofNullable(times.get("period")).map(own -> own.in(chosen)));
    }

    private Value<Step> step(Yaml yaml) {
        Fields keys = yaml.fields("send", "expect", "measure", "wait");
        if (Words.oneOf(keys, List.of("send", "wait")).equals("wait")) {
            Value<Long> pause = parameters.value(yaml.fields("wait").get("wait"), Values::duration);
            return chosen -> new Step.Wait(pause.in(chosen));
        }
        Value<Message> request = message(keys.get("send"), dialogue.requests());
        Layout sent = request.in(parameters.defaults()).layout();
        boolean isUnanswered = keys.find("expect")
                .filter(own -> !own.isMapping() && own.text().strip().equalsIgnoreCase("nothing"))
                .isPresent();
        if (isUnanswered && keys.has("measure")) {
            throw keys.get("measure").error("there is nothing to measure where no reply is expected");
        }
        Optional<Value<Message>> expected =
                keys.find("expect").filter(own -> !isUnanswered).map(own -> message(own, due(sent, own)));
        List<Value<Bounds>> measured = new ArrayList<>();
        List<Value<Limits>> delay = new ArrayList<>();
        for (Yaml entry : keys.entries("measure")) {
            Layout reply = expected.map(own -> own.in(parameters.defaults()).layout())
                    .orElseGet(() -> due(sent, entry).get(0));
            Fields limits = entry.fields("min", "max");
            if (Words.name(entry).equals(DELAY)) {
                delay.add(RuleReader.times(limits, parameters));
            } else {
                measured.add(
                        RuleReader.bounds(reply, entry.checked(() -> reply.field(entry.key())), limits, parameters));
            }
        }
        return chosen -> new Step.Send(
                request.in(chosen),
                expected.map(own -> own.in(chosen)),
                isUnanswered,
                measured.stream().map(own -> own.in(chosen)).toList(),
                delay.stream().findFirst().map(own -> own.in(chosen)));
    }

    private List<Layout> due(Layout request, Yaml place) {
        if (dialogue.due(request).isEmpty()) {
            throw place.error(request.name() + " has no reply under 'exchanges'");
        }
        return dialogue.due(request);
    }

    /** A frame's name alone, or with values under it. */
    private Value<Message> message(Yaml yaml, List<Layout> choices) {
        Yaml named = yaml.isMapping() ? Words.only(yaml, "one frame, with its fields under it") : yaml;
        String name = yaml.isMapping() ? named.key() : yaml.text();
        Layout layout = named.checked(() -> Names.<Layout>find("frame", name, choices, Layout::name));
        Map<String, List<Value<Long>>> values = new LinkedHashMap<>();
        for (Yaml entry : yaml.isMapping() ? named.entries() : List.<Yaml>of()) {
            Field field = entry.checked(() -> layout.field(entry.key()));
            List<Yaml> items = field.role() instanceof Field.Bytes ? entry.items() : List.of(entry);
            boolean varies = field.count() == Field.VARIABLE;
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
            return new Message(layout, filled);
        };
    }
}
