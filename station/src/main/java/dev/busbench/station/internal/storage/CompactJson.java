package dev.busbench.station.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.folder.RunFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;

/** Records in few bytes. */
public final class CompactJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private CompactJson() {}

    /** A record's stored form on one line. A line break in a JSON string is escaped, so none is touched. */
    public static byte[] of(Record record) {
        return RecordJson.write(record)
                .lines()
                .map(String::strip)
                .collect(Collectors.joining("", "", "\n"))
                .getBytes(UTF_8);
    }

    /**
     * A run without each test's own rule counts and trace name; the run's sum for each rule stays. If that is still
     * more than {@code bytes}, timing figures that have no limit go as well.
     */
    static RunRecord thinned(byte[] run, int bytes) {
        try {
            JsonNode tree = JSON.readTree(run);
            tree.path("tests")
                    .forEach(test -> ((ObjectNode) test).putNull("trace").putArray("rules"));
            if (JSON.writeValueAsBytes(tree).length > bytes) {
                tree.path("tests")
                        .forEach(test -> ((ArrayNode) test.path("timings"))
                                .removeIf(timing -> !timing.hasNonNull("low") && !timing.hasNonNull("high")));
            }
            return RecordJson.read(
                    RunFolder.RECORD,
                    new ByteArrayInputStream(JSON.writeValueAsBytes(tree)),
                    RunRecord.class,
                    "run record",
                    RunRecord.FORMAT_VERSION);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
