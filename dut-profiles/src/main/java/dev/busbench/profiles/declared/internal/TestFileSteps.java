package dev.busbench.profiles.declared.internal;

import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.junit.Measurements;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.model.StepPlayer;
import dev.busbench.profiles.declared.internal.reader.StepReader;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.profiles.declared.internal.syntax.ValueReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The steps under a test file's {@code frames}. They are those of a profile file's tests, and may {@code keep} fields. */
final class TestFileSteps implements ValueReader {
    private final Function<Yaml, Optional<Supplier<String>>> templates;
    private final List<Planned> steps = new ArrayList<>();

    private record Planned(FileValue<StepSpec> spec, Optional<Layout> heard, List<FrameField> kept) {}

    TestFileSteps(FrameCatalog catalog, Yaml list, Function<Yaml, Optional<Supplier<String>>> templates) {
        this.templates = templates;
        if (list.items().isEmpty()) {
            throw list.error("give a step, such as {send: read}");
        }
        for (Yaml item : list.items()) {
            StepReader.Step step = new StepReader(catalog, this).step(item, "keep");
            List<FrameField> kept = item.entries().stream()
                    .filter(entry -> Names.isSame(entry.key(), "keep"))
                    .flatMap(entry -> entry.items().stream())
                    .map(name -> name.as(step.heard().orElseThrow(() -> name.error("this step gets no frame"))::field))
                    .toList();
            steps.add(new Planned(step.spec(), step.heard(), kept));
        }
    }

    @Override
    public <T> FileValue<T> value(Yaml yaml, Function<String, T> parser) {
        Optional<Supplier<String>> template = templates.apply(yaml);
        if (template.isPresent()) {
            return any -> parser.apply(template.get().get());
        }
        T literal = yaml.as(parser);
        return any -> literal;
    }

    @Override
    public boolean givesBytes(Yaml yaml) {
        return !yaml.isList()
                && !yaml.items().isEmpty()
                && templates.apply(yaml).isPresent();
    }

    List<String> kept() {
        return steps.stream()
                .flatMap(step -> step.kept().stream())
                .map(FrameField::name)
                .toList();
    }

    Map<String, String> run(StepPlayer player, Measurements measurements, UnaryOperator<String> label) {
        Map<String, String> values = new HashMap<>();
        player.skipMessages();
        for (Planned step : steps) {
            Optional<FrameContent> frame =
                    player.play(step.spec().in(player.spec().settings()), measurements, label);
            if (!step.kept().isEmpty() && !frame.map(FrameContent::layout).equals(step.heard())) {
                throw new AssertionError(
                        "the reply was " + frame.map(FrameContent::toString).orElse("missing") + "; it must be "
                                + step.heard().orElseThrow().name());
            }
            step.kept()
                    .forEach(field -> values.put(
                            field.name(),
                            field.plain(frame.orElseThrow().values().getOrDefault(field.name(), List.of()))));
        }
        return values;
    }
}
