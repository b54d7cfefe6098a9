package dev.busbench.station.internal.results;

import java.sql.Connection;
import java.sql.SQLException;

/** What differs between SQLite and PostgreSQL. */
sealed interface DatabaseEngine permits SqliteFile, PostgresServer {
    /** For messages. It holds no password. */
    String name();

    Connection connect() throws SQLException;

    /** Refuses a database that is another program's, and readies the connection for durable writes. */
    void prepare(Connection connection) throws SQLException;

    /** The statement that begins a transaction that writes. */
    String begin();

    /** A statement that keeps other stations from migrating until the transaction ends. */
    String lock();

    /** The column type for bytes. */
    String bytes();

    /** The column type for text that is ordered by its bytes, whatever the database's language. */
    String token();

    /** The query behind the view {@code measurements}. */
    String measurements();

    /** Whether the user named something unusable, as opposed to a disk or a network that failed. */
    boolean isBadInput(SQLException failure);
}
