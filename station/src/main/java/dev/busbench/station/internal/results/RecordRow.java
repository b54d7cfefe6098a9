package dev.busbench.station.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A record as it is stored: whole as JSON, and beside that the little that statistics need. Its values are packed as
 * doubles, and their names and limits are a layout that records share.
 */
final class RecordRow {
    private final BoardRecord record;
    private final List<Column> columns = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();

    /** What one packed value is. */
    record Column(
            String name,
            String unit,
            @Nullable Double low,
            @Nullable Double high) {}

    /** What the packed values are, in order. */
    record Layout(int formatVersion, List<Column> columns) {}

    RecordRow(BoardRecord record) {
        this.record = record;
        RunRecord run = record.run();
        if (run != null && !record.outcome().isCutShort() && Failures.isOfItsBoard(record.failures())) {
            run.tests().forEach(this::addValues);
        }
    }

    private void addValues(TestRecord test) {
        test.measurements().forEach(one -> add(one.name(), one.unit(), one.low(), one.high(), one.value()));
        test.timings().stream()
                .filter(one -> one.count() > 0 && (one.low() != null || one.high() != null))
                .forEach(one -> add(one.name(), one.unit(), one.low(), one.high(), one.mean()));
    }

    private void add(
            String name, @Nullable String unit, @Nullable Double low, @Nullable Double high, @Nullable Double value) {
        if (value != null && Double.isFinite(value)) {
            columns.add(new Column(name, unit == null ? "" : unit, finite(low), finite(high)));
            values.add(value);
        }
    }

    private static @Nullable Double finite(@Nullable Double limit) {
        return limit != null && Double.isFinite(limit) ? limit : null;
    }

    /** Stores the record. Doing so twice changes nothing, and a beginning never replaces an end. */
    void write(Connection connection) throws SQLException {
        String layout = json(new Layout(1, columns));
        String layoutId = hash(layout);
        ByteBuffer figures = ByteBuffer.allocate(values.size() * Double.BYTES);
        values.forEach(figures::putDouble);
        Sql.execute(connection, insert("layouts", "layout", false), layoutId, layout);
        int changed = Sql.execute(
                connection,
                insert(
                                "records",
                                "serial station fixture operator profile started started_us finished outcome emulated causes layout figures",
                                true)
                        + (record.finished() == null ? " WHERE records.finished IS NULL" : ""),
                record.id(),
                record.serial(),
                record.station(),
                record.fixture(),
                record.operator(),
                record.profile(),
                record.started(),
                micros(Instant.parse(record.started())),
                record.finished(),
                record.outcome().name().toLowerCase(Locale.ROOT),
                record.emulated() ? 1 : 0,
                String.join("\n", record.failures()),
                layoutId,
                figures.array());
        if (changed > 0) {
            Sql.execute(
                    connection,
                    insert("documents", "head whole", true),
                    record.id(),
                    json(record.head()),
                    json(record));
        }
        RunRecord run = record.run();
        for (Map.Entry<String, String> fact :
                run == null ? Set.<Map.Entry<String, String>>of() : run.facts().entrySet()) {
            Sql.execute(
                    connection,
                    "INSERT INTO facts (token, name, record_id, value) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    SqlLedger.token(fact.getValue()),
                    SqlLedger.key(fact.getKey()),
                    record.id(),
                    fact.getValue());
        }
    }

    /** It names the columns after {@code id}, so that a running station outlives a later release's adding one. */
    private static String insert(String table, String columns, boolean replace) {
        String names = columns.replace(" ", ", ");
        return "INSERT INTO %s (id, %s) VALUES (?, %s) ON CONFLICT (id) DO %s"
                .formatted(
                        table,
                        names,
                        names.replaceAll("\\w+", "?"),
                        replace ? "UPDATE SET " + names.replaceAll("\\w+", "$0 = excluded.$0") : "NOTHING");
    }

    /** Without indentation. A line break in a JSON string is escaped, so none is touched. */
    private static String json(Record form) {
        return RecordJson.write(form).lines().map(String::strip).collect(Collectors.joining());
    }

    static <T> T parse(DatabaseEngine engine, String json, Class<T> type) {
        try {
            return RecordJson.read(
                    engine.name(),
                    new ByteArrayInputStream(json.getBytes(UTF_8)),
                    type,
                    "board record",
                    BoardRecord.FORMAT_VERSION);
        } catch (IOException e) {
            throw InputException.of(engine.name(), e);
        }
    }

    static long micros(Instant at) {
        return TimeUnit.MICROSECONDS.convert(Duration.between(Instant.EPOCH, at));
    }

    static String hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 20);
    }
}
