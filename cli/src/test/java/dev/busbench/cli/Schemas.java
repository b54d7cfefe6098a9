package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Checks YAML files against the shipped JSON Schemas, as an editor would. */
public final class Schemas {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Schemas() {}

    public static JsonNode read(String name) throws IOException {
        return JSON.readTree(Path.of("../schemas", name).toFile());
    }

    /** The items of a list in a schema. */
    public static List<String> texts(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(JsonNode::asText)
                .toList();
    }

    /** A reader that meets the key {@code zzzz} lists those that it knows, which must be the schema's at that place. */
    public static void assertSameKeys(String schema, String pointer, ThrowingCallable reading) throws IOException {
        Throwable error = catchThrowable(reading);

        assertThat(error).hasMessageContaining("unknown key 'zzzz'");
        assertThat(read(schema).at(pointer + "/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        error.toString().replaceFirst("(?s).*Known: ", "").split(", "));
    }

    public static List<String> objections(String schema, String yaml) throws IOException {
        Object values =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        JsonNode tree = JSON.valueToTree(values);
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(read(schema))
                .validate(tree)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
