package dev.busbench.station.internal.quality;

import dev.busbench.output.internal.CsvCell;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes records for other programs, one at a time. */
public final class RecordExport {
    private static final List<String> HASHES = List.of("firmware", "profile", "bench", "limits");
    private static final String HEADER = "id,serial,station,fixture,operator,profile,started,finished,outcome,emulated,"
            + "test,measurement,value,unit,low,high,verdict,marginal,"
            + "firmware_sha256,profile_sha256,bench_sha256,limits_sha256,format_version";

    private RecordExport() {}

    /** A row for each measurement, and one for a record that has none. Returns the number of records. */
    public static long csv(Results results, Query query, PrintWriter out) {
        // Without the byte order mark, Excel reads UTF-8 as the local code page.
        out.print('\uFEFF' + HEADER + "\r\n");
        AtomicLong count = new AtomicLong();
        results.export(query, record -> {
            count.incrementAndGet();
            if (RecordWording.measurements(record).isEmpty()) {
                out.print(row(record, ",,,,,,,"));
            }
            for (TestRecord test : RecordWording.tests(record)) {
                test.measurements().forEach(measured -> out.print(row(record, cells(test, measured))));
            }
        });
        return count.get();
    }

    /** An array of whole records. Returns their number. */
    public static long json(Results results, Query query, PrintWriter out) {
        AtomicLong count = new AtomicLong();
        out.print("[");
        results.export(
                query,
                record -> out.print((count.getAndIncrement() == 0 ? "\n" : ",\n")
                        + RecordJson.write(record).strip()));
        out.print("\n]\n");
        return count.get();
    }

    private static String cells(TestRecord test, MeasurementRecord measured) {
        return String.join(
                ",",
                CsvCell.text(test.name()),
                CsvCell.text(measured.name()),
                number(measured.value()),
                CsvCell.text(measured.unit()),
                number(measured.low()),
                number(measured.high()),
                measured.verdict().toString(),
                String.valueOf(measured.marginal()));
    }

    private static String row(BoardRecord record, String measurement) {
        StringJoiner row = new StringJoiner(",", "", "\r\n");
        Stream.of(
                        record.id(),
                        record.serial(),
                        record.station(),
                        record.fixture(),
                        record.operator(),
                        record.profile(),
                        record.started(),
                        Objects.requireNonNullElse(record.finished(), ""))
                .forEach(cell -> row.add(CsvCell.text(cell)));
        row.add(record.outcome().toString())
                .add(String.valueOf(record.emulated()))
                .add(measurement);
        HASHES.forEach(name -> row.add(CsvCell.text(record.hashes().getOrDefault(name, ""))));
        return row.add(String.valueOf(record.formatVersion())).toString();
    }

    private static String number(@Nullable Double value) {
        return value == null
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
