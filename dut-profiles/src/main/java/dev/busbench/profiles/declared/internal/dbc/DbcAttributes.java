package dev.busbench.profiles.declared.internal.dbc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definitions and defaults of the attributes that say when a message is sent. */
final class DbcAttributes {
    static final String CYCLE = "GenMsgCycleTime";
    static final String SEND_TYPE = "GenMsgSendType";
    static final String SIGNAL_SEND_TYPE = "GenSigSendType";
    private static final BigDecimal LONGEST_MS = BigDecimal.valueOf(86_400_000);
    private final Map<String, List<String>> choices = new HashMap<>();
    private final Map<String, Value> defaults = new HashMap<>();

    /** A number, or else a text. */
    record Value(DbcStatement place, @Nullable BigDecimal number, String text) {
        static Value read(DbcStatement statement) {
            Value value = statement.isNumber()
                    ? new Value(statement, statement.number("a value"), "")
                    : new Value(statement, null, statement.quoted("a number, or a text"));
            statement.expect(";");
            return value;
        }
    }

    /** The usual spelling of an attribute that is used, or else empty. */
    static String name(DbcStatement statement) {
        String name = statement.isQuoted() ? statement.quoted("") : statement.word("an attribute's name");
        return Stream.of(CYCLE, SEND_TYPE, SIGNAL_SEND_TYPE)
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElse("");
    }

    /** Reads a BA_DEF_. */
    void define(DbcStatement statement) {
        if (statement.skip("BO_") || statement.skip("SG_")) {
            String name = name(statement);
            if (!name.isEmpty() && statement.skip("ENUM")) {
                List<String> names = new ArrayList<>();
                while (statement.isQuoted()) {
                    names.add(statement.quoted("a name"));
                    statement.skip(",");
                }
                choices.put(name, names);
            }
        }
    }

    /** Reads a BA_DEF_DEF_. */
    void byDefault(DbcStatement statement) {
        String name = name(statement);
        if (!name.isEmpty()) {
            defaults.put(name, Value.read(statement));
        }
    }

    /** An attribute's text, or the name of its choice. A choice that has no name is given as its number. */
    String text(String name, Map<String, Value> own) {
        Value value = own.getOrDefault(name, defaults.get(name));
        if (value == null || value.number() == null) {
            return value == null ? "" : value.text();
        }
        List<String> names = choices.getOrDefault(name, List.of());
        double index = value.number().doubleValue();
        return index >= 0 && index < names.size()
                ? names.get((int) index)
                : value.number().toString();
    }

    /** The cycle time in nanoseconds, or 0. */
    long cycle(Map<String, Value> own) {
        Value value = own.getOrDefault(CYCLE, defaults.get(CYCLE));
        if (value == null || (value.number() == null && value.text().isBlank())) {
            return 0;
        }
        BigDecimal millis = value.number();
        if (millis == null || millis.signum() < 0 || millis.compareTo(LONGEST_MS) > 0) {
            throw value.place().error(CYCLE + " must be a number of milliseconds from 0 to " + LONGEST_MS);
        }
        return millis.movePointRight(6).longValue();
    }
}
