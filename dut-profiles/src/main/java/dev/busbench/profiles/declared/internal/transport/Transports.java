package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.config.internal.Yaml;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The transports that a file can name, by their keys. */
public final class Transports {
    public static final Map<String, Kind> KINDS = kinds();

    /** Reads a transport's section. */
    @FunctionalInterface
    public interface Kind {
        Transport read(Yaml section, FileParameters parameters, FrameCatalog catalog);
    }

    private Transports() {}

    private static Map<String, Kind> kinds() {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        kinds.put("uart", UartTransport::new);
        kinds.put("spi", SpiTransport::new);
        kinds.put("i2c", I2cTransport::new);
        return Collections.unmodifiableMap(kinds);
    }
}
