package dev.busbench.fuzz;

import dev.busbench.input.InputException;
import dev.busbench.profiles.declared.internal.dbc.DbcMessage;
import dev.busbench.profiles.declared.internal.dbc.DbcParser;
import dev.busbench.profiles.declared.internal.dbc.DbcSignal;
import java.io.IOException;
import java.util.List;

/** A Jazzer target for the DBC parser, and for the signals that it lets through. */
public final class DbcFuzzer {
    private DbcFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        List<DbcMessage> messages;
        try {
            messages = DbcParser.parse("fuzz.dbc", content);
        } catch (InputException refused) {
            return;
        }
        for (DbcMessage message : messages) {
            for (DbcSignal signal : message.signals().values()) {
                byte[] data = new byte[message.wireLength()];
                message.select(signal, data);
                signal.landmarks().forEach(raw -> {
                    signal.bits().write(data, raw);
                    if (signal.bits().read(data) != raw
                            || (message.carries(signal, data) && signal.isInRange(raw) && signal.text(raw) == null)) {
                        throw new AssertionError(signal.name() + " does not hold " + raw);
                    }
                });
            }
        }
    }
}
