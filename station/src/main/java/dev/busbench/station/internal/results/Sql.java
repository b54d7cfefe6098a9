package dev.busbench.station.internal.results;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** JDBC without its ceremony. Values only ever reach a database as parameters. */
final class Sql {
    private static final int ROWS_PER_FETCH = 200;

    private Sql() {}

    /** Something done with a connection, or with each row. */
    interface Step<T> {
        void accept(T subject) throws SQLException;
    }

    /** Returns the number of rows that it changed. */
    static int execute(Connection connection, String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            statement.execute();
            return statement.getUpdateCount();
        }
    }

    static void each(Connection connection, String sql, List<?> values, Step<ResultSet> step) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            statement.setFetchSize(ROWS_PER_FETCH);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    step.accept(rows);
                }
            }
        }
    }

    static Optional<String> text(Connection connection, String sql, Object... values) throws SQLException {
        List<String> found = new ArrayList<>();
        each(connection, sql, List.of(values), row -> found.add(row.getString(1)));
        return found.stream().findFirst();
    }

    static long number(Connection connection, String sql) throws SQLException {
        long[] found = {0};
        each(connection, sql, List.of(), row -> found[0] = row.getLong(1));
        return found[0];
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            // PostgreSQL stores no NUL in text. The JSON document has it escaped, and so keeps it.
            statement.setObject(i + 1, value instanceof String text ? text.replace('\0', '\uFFFD') : value);
        }
    }
}
