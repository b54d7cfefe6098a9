package dev.busbench.bench;

import org.apiguardian.api.API;

/** The link to one SCPI instrument. Each call checks its error queue, and throws a {@link BenchException} for an entry. */
@API(status = API.Status.INTERNAL)
public interface InstrumentPort {
    void command(String command);

    /** The reply, without its line end. */
    String query(String query);
}
