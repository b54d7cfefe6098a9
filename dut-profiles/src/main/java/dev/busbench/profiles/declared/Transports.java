package dev.busbench.profiles.declared;

import dev.busbench.config.internal.Yaml;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The transports that a file can name, by their keys. */
final class Transports {
    static final Map<String, Kind> KINDS = kinds();

    /** Reads a transport's section. */
    @FunctionalInterface
    interface Kind {
        Transport read(Yaml section, Parameters parameters, Dialogue dialogue);
    }

    private Transports() {}

    private static Map<String, Kind> kinds() {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        kinds.put("uart", (section, parameters, dialogue) -> new UartTransport(section, parameters));
        kinds.put("spi", SpiTransport::new);
        kinds.put("i2c", I2cTransport::new);
        return Collections.unmodifiableMap(kinds);
    }
}
