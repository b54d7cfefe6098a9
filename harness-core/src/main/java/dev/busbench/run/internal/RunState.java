package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchSetup;
import dev.busbench.config.internal.Digests;
import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.input.Setting;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What the tests of one run leave for each other and for its record. */
public final class RunState {
    private final BoardIdentity board;
    private final boolean stopsOnFailure;
    private final Map<String, Map<Path, String>> files = new LinkedHashMap<>();
    private Response response = Response.UNKNOWN;
    private Optional<String> stop = Optional.empty();

    /** What a test showed of whether there is a board at all. A later one outweighs an earlier. */
    public enum Response {
        UNKNOWN,
        SILENT,
        ALIVE
    }

    RunState(BoardIdentity board, boolean stopsOnFailure) {
        this.board = board;
        this.stopsOnFailure = stopsOnFailure;
    }

    public BoardIdentity board() {
        return board;
    }

    public boolean stopsOnFailure() {
        return stopsOnFailure;
    }

    /** Why no more tests are run. */
    public synchronized Optional<String> stop() {
        return stop;
    }

    synchronized void finished(TestRecord test) {
        boolean isBad = test.verdict() != Outcome.PASS && test.verdict() != Outcome.SKIPPED;
        if (stop.isEmpty() && isBad && (stopsOnFailure || board.refusal().isPresent())) {
            stop = Optional.of("the run stopped at '" + test.name() + "'");
        }
    }

    /** The tests are run once more. */
    synchronized void again() {
        stop = Optional.empty();
    }

    public synchronized void heard(Response latest) {
        response = latest.compareTo(response) > 0 ? latest : response;
    }

    /** Whether the board was asked, and never gave a sign of life. */
    public synchronized boolean isSilent() {
        return response == Response.SILENT;
    }

    /**
     * Hashes the files that these parameters name, such as a register map. They are read whenever a value is needed.
     *
     * @throws BenchException if one has changed since the last call, as no hash would then say what the board was held to
     */
    public synchronized void uses(BenchSetup setup) {
        for (Setting<?> parameter : setup.profile().parameters()) {
            String text = setup.settings().asText().getOrDefault(parameter.name(), parameter.defaultValue());
            if (parameter.isPath(text)) {
                Path file = Path.of(text);
                String digest = Digests.of(file);
                if (!files.computeIfAbsent(parameter.name(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(file, any -> digest)
                        .equals(digest)) {
                    throw new BenchException(file + " was changed during the run");
                }
            }
        }
    }

    /** Those hashes, by the parameter's name. */
    synchronized Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>();
        files.forEach((name, digests) -> hashes.put(name, String.join(",", digests.values())));
        return hashes;
    }
}
