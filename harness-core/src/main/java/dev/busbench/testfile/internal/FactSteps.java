package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.dut.Facts;
import dev.busbench.dut.Pool;
import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.input.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A test file's {@code pools}, and the steps {@code store} and {@code draw}. */
final class FactSteps {
    private final Map<String, Pool> pools = new LinkedHashMap<>();

    /** The facts of the steps so far, in any test of the file. */
    private final Set<String> names = new LinkedHashSet<>();

    private final Set<String> drawn = new HashSet<>();

    FactSteps(Fields root) {
        for (Yaml entry : root.entries("pools")) {
            Fields ends = entry.fields("from", "to");
            pools.put(
                    entry.key().strip(),
                    entry.checked(() ->
                            Pool.of(ends.get("from").text(), ends.get("to").text())));
        }
    }

    Set<String> names() {
        return Set.copyOf(names);
    }

    Consumer<StepScope> store(Yaml entry, TextTemplate value, Fields keys) {
        String name = declared(entry.key(), entry);
        return keys.flag("unique")
                ? scope -> scope.get(Facts.class).storeUnique(name, value.asText(scope))
                : scope -> scope.get(Facts.class).store(name, value.asText(scope));
    }

    @SuppressWarnings("ReturnValueIgnored") // Later steps find the value among the facts.
    Consumer<StepScope> draw(Yaml value, Fields keys) {
        if (pools.isEmpty()) {
            throw value.error("the file has no 'pools'");
        }
        Map.Entry<String, Pool> pool = value.as(
                text -> Names.<Map.Entry<String, Pool>>find("pool", text, pools.entrySet(), Map.Entry::getKey));
        String name = declared(keys.get("name", pool.getKey(), text -> text), value);
        if (!drawn.add(name.toLowerCase(Locale.ROOT))) {
            throw value.error(
                    "an earlier step draws the " + name + "; use ${" + name + "}, or give this one another 'name'");
        }
        return scope -> scope.get(Facts.class).draw(name, pool.getValue());
    }

    private String declared(String typed, Yaml place) {
        String name = place.checked(() -> BoardIdentity.name(typed));
        if (Names.isSame(name, "serial")) {
            throw place.error("${serial} is the scanned serial number; give the fact another name");
        }
        names.add(name);
        return name;
    }
}
