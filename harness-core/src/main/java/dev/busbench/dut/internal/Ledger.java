package dev.busbench.dut.internal;

import dev.busbench.bench.NotWiredException;
import dev.busbench.dut.Pool;
import java.util.Optional;

/** What all stations know of unique values. Each call is durable once it returns, or throws a {@link BenchException}. */
public interface Ledger {
    /** That of a run with no results database. */
    Ledger NONE = new Ledger() {
        @Override
        public Optional<String> claim(String name, String value) {
            return Optional.empty();
        }

        @Override
        public String draw(String name, Pool pool) {
            throw new NotWiredException("a value is drawn only for a board with a record; give --serial");
        }
    };

    /** Claims a value for this board. Returns why not, if another board has it or this one has another. */
    Optional<String> claim(String name, String value);

    /** A value that was never given out. */
    String draw(String name, Pool pool);
}
