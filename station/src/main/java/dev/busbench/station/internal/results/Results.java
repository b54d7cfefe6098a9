package dev.busbench.station.internal.results;

import dev.busbench.bench.BenchException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The results database. Any thread may call it. A failure to store is a {@link BenchException}. */
public interface Results extends AutoCloseable {

    /** Stores, durably, that a board's run has begun. The record's outcome is aborted, and stays so if the process dies. */
    void begin(BoardRecord record);

    /** Replaces what {@link #begin} stored. Once this has returned the verdict may be shown: it survives a crash. */
    void finish(BoardRecord record);

    /** The latest records, newest first, without their runs. */
    List<BoardRecord> list(Query query, int limit);

    /** Every record of a serial number, real or emulated, oldest first. */
    List<BoardRecord> history(String serial);

    /** One record. */
    Optional<BoardRecord> find(String id);

    /** Hands over whole records, oldest first, in constant memory. */
    void export(Query query, Consumer<BoardRecord> records);

    /** Yield, failures and measurements. */
    Stats stats(Query query);

    /** What is stored locally and still waits for the server; nothing with no server. It may be asked after {@link #close}. */
    Backlog backlog();

    /** Tries for a short while to forward what is unsent, and lets go of the database. */
    @Override
    void close();
}
