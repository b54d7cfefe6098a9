package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** Makes benches. The fixtures module provides it through {@link java.util.ServiceLoader}. */
public interface BenchSource {

    /** The one on the class path. */
    static BenchSource find() {
        return ServiceLoader.load(BenchSource.class)
                .findFirst()
                .orElseThrow(
                        () -> new BenchException("there is no bench; add dev.busbench:fixtures to the class path"));
    }

    /** The emulated bench. */
    BenchProvider emulated();

    /**
     * The bench that a file describes. No hardware is touched until a test opens it.
     *
     * @throws InputException with the line, if the file is wrong
     */
    BenchProvider load(Path file);
}
