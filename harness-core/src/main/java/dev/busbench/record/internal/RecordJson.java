package dev.busbench.record.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.busbench.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The run record as JSON: field names in snake case, and enums as they are printed. */
public final class RecordJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private RecordJson() {}

    /** A record, or another stored form, as ASCII text. */
    public static String write(Record record) {
        try {
            return MAPPER.writeValueAsString(record) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Reads a stored record.
     *
     * @throws InputException if it is corrupt, or from a later release
     */
    public static RunRecord read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file, in, RunRecord.class, "run record", RunRecord.FORMAT_VERSION);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Reads a stored form whose version is at most {@code latest}. Messages call it a {@code kind}. */
    public static <T> T read(Object file, InputStream in, Class<T> type, String kind, int latest) throws IOException {
        try {
            JsonNode tree = MAPPER.readTree(in);
            int version = tree.path("format_version").asInt();
            if (version < 1 || version > latest) {
                throw new InputException(file
                        + (version < 1
                                ? ": not a " + kind
                                : ": " + kind + " format " + version + " needs a later busbench"));
            }
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            long line =
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw InputException.at(file, line, "not a " + kind + ": " + e.getOriginalMessage());
        }
    }
}
