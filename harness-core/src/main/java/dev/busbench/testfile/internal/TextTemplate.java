package dev.busbench.testfile.internal;

import dev.busbench.bench.NotWiredException;
import dev.busbench.config.internal.Yaml;
import dev.busbench.dut.Dut;
import dev.busbench.dut.Facts;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with {@code ${name}} in it: a kept value, a fact, the serial number, the attempt or a parameter. A second dollar sign keeps it as text. */
final class TextTemplate {
    private static final Pattern NAME = Pattern.compile("\\$(\\$\\{)|\\$\\{([\\w.-]+(?: [\\w.-]+)*)}");

    private final String text;
    private final Map<String, Function<StepScope, String>> values = new HashMap<>();
    private boolean needsSerial;

    /** {@code kept} has the groups of the test's earlier steps. */
    TextTemplate(Yaml source, Set<String> kept, Set<String> facts, FileNeeds needs) {
        text = source.text();
        NAME.matcher(text)
                .results()
                .map(found -> found.group(2))
                .filter(Objects::nonNull)
                .forEach(name -> {
                    Optional<String> group = kept.contains(name)
                            ? Optional.of(name)
                            : kept.stream()
                                    .filter(own -> Names.isSame(own, name))
                                    .findFirst();
                    if (group.isPresent()) {
                        values.put(name, scope -> scope.kept(group.get()));
                    } else if (facts.stream().anyMatch(fact -> Names.isSame(fact, name))) {
                        values.put(name, scope -> fact(scope, facts, name));
                    } else if (Names.isSame(name, "attempt")) {
                        values.put(
                                name,
                                scope -> String.valueOf(scope.get(Dut.class).attempt()));
                    } else if (Names.isSame(name, "serial")) {
                        needsSerial = true;
                        values.put(name, scope -> scope.get(Dut.class).serial());
                    } else {
                        Setting<String> parameter = needs.parameter(name, source);
                        values.put(name, scope -> scope.get(Settings.class).get(parameter));
                    }
                });
    }

    private static String fact(StepScope scope, Set<String> facts, String typed) {
        return scope.get(Facts.class)
                .get(Names.<String>find("fact", typed, facts, name -> name))
                .orElseThrow(() ->
                        new NotWiredException("it needs ${" + typed + "}, which an earlier test did not get to store"));
    }

    String asText(StepScope scope) {
        return fill(name -> valueOf(name, scope));
    }

    boolean needsSerial() {
        return needsSerial;
    }

    /** With some text in each place, to check its form. */
    String sample() {
        return fill(name -> "x");
    }

    /** As a line to type. A value must not smuggle in a second command. */
    String asLine(StepScope scope) {
        return fill(name -> {
            String value = valueOf(name, scope);
            if (value.chars().anyMatch(character -> character != '\t' && Character.isISOControl(character))) {
                throw new InputException(
                        "${" + name + "} is " + Names.quote(value) + ", which has a line end or a control code");
            }
            return value;
        });
    }

    /** As a regular expression, in which each value stands for itself. */
    String asPattern(StepScope scope) {
        return fill(name -> {
            String value = valueOf(name, scope);
            if (value.isEmpty()) {
                throw new InputException("${" + name + "} is empty, so there is nothing to wait for");
            }
            return Pattern.quote(value);
        });
    }

    private String valueOf(String name, StepScope scope) {
        return Objects.requireNonNull(values.get(name)).apply(scope);
    }

    private String fill(UnaryOperator<String> value) {
        return NAME.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(found.group(2) == null ? "${" : value.apply(found.group(2))));
    }
}
