package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A copy of what the first release stored, for each test. */
abstract class FrozenSamples {
    static final Path FROZEN = Path.of("src/test/resources/stored/0.1");
    static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheSamples() throws IOException {
        try (Stream<Path> files = Files.list(FROZEN)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** A later release may add fields, but loses and changes none. */
    static void assertHolds(JsonNode now, JsonNode frozen, String where) {
        if (frozen.isObject()) {
            frozen.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), where + "/" + field.getKey()));
        } else if (frozen.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(frozen.size());
            IntStream.range(0, frozen.size()).forEach(i -> assertHolds(now.path(i), frozen.get(i), where + "/" + i));
        } else {
            assertThat(now).as(where).isEqualTo(frozen);
        }
    }

    static void execute(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            // Each driver runs a script of several statements through another call.
            if (url.startsWith("jdbc:sqlite:")) {
                statement.executeUpdate(sql);
            } else {
                statement.execute(sql);
            }
        }
    }

    static List<String> column(String url, String sql) throws SQLException {
        List<String> cells = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                cells.add(rows.getString(1));
            }
        }
        return cells;
    }

    String restoreSqlite(Path database) throws IOException, SQLException {
        String url = "jdbc:sqlite:" + database;
        execute(url, Files.readString(file("sqlite.sql")));
        return url;
    }

    static Cli records(Object database, Object... args) {
        return Cli.run(Stream.of(Stream.of("records"), Stream.of(args), Stream.of("--db", database))
                .flatMap(part -> part)
                .toArray());
    }
}
