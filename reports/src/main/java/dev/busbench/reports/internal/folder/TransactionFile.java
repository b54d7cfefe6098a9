package dev.busbench.reports.internal.folder;

import dev.busbench.record.internal.RecordJson;
import dev.busbench.reports.internal.waveform.Rows;
import dev.busbench.trace.Annotation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A trace's transactions, stored beside it so that runs can be compared with no decoding. */
public record TransactionFile(int formatVersion, List<Entry> transactions) {
    private static final int FORMAT_VERSION = 1;

    /** {@code row} tells the buses apart. A file from before there could be several has none. */
    record Entry(
            long startNs,
            long endNs,
            String text,
            boolean error,
            @Nullable String row) {}

    public static String pathBeside(String trace) {
        return trace.replaceFirst("vcd$", "transactions");
    }

    public static String write(List<Annotation> labels) {
        return RecordJson.write(new TransactionFile(
                FORMAT_VERSION,
                labels.stream()
                        .filter(label -> Rows.isTransactions(label.row()))
                        .sorted(Comparator.comparingLong(Annotation::start))
                        .map(label -> new Entry(label.start(), label.end(), label.text(), label.isError(), label.row()))
                        .toList()));
    }

    static List<Annotation> read(String source, InputStream in) throws IOException {
        return RecordJson.read(source, in, TransactionFile.class, "list of transactions", FORMAT_VERSION)
                .transactions()
                .stream()
                .map(one -> new Annotation(
                        Objects.requireNonNullElse(one.row(), Annotation.TRANSACTIONS),
                        one.startNs(),
                        one.endNs(),
                        one.text(),
                        one.error()))
                .toList();
    }
}
