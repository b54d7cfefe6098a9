package dev.busbench.profiles.declared;

import dev.busbench.config.internal.Yaml;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The transports that a file can name, by their keys. */
final class Transports {
    static final Map<String, BiFunction<Yaml, Parameters, Transport>> KINDS = kinds();

    private Transports() {}

    private static Map<String, BiFunction<Yaml, Parameters, Transport>> kinds() {
        Map<String, BiFunction<Yaml, Parameters, Transport>> kinds = new LinkedHashMap<>();
        kinds.put("uart", UartTransport::new);
        return Collections.unmodifiableMap(kinds);
    }
}
