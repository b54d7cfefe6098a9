package dev.busbench.station.internal.results;

import dev.busbench.bench.BenchException;
import dev.busbench.dut.internal.Ledger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The results database. Any thread may call it. A failure to store is a {@link BenchException}. */
public interface Results extends AutoCloseable {

    /** Stores, durably, that a board's run has begun. The record's outcome is aborted, and stays so if the process dies. It may be called again with what has failed so far. */
    void begin(BoardRecord record);

    /** Replaces what {@link #begin} stored. Once this has returned the verdict may be shown: it survives a crash. */
    void finish(BoardRecord record);

    /** The latest records, newest first, without their runs. */
    List<BoardRecord> list(Query query, int limit);

    /** Every record of a serial number, real or emulated, oldest first. */
    List<BoardRecord> history(String serial);

    /** The same in short, of real boards or of emulated ones. It is quick, and does not wait long for a server. */
    BoardHistory attempts(String serial, boolean emulated);

    /** The unique values and the pools, as the board of this record uses them. With a server, that must be up. */
    Ledger ledger(BoardRecord board);

    /** Lets another serial number have a unique fact. Returns the one that had it. A drawn value is never given again. */
    Optional<String> release(boolean emulated, String name, String value);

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
