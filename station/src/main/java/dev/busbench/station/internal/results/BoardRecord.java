package dev.busbench.station.internal.results;

import dev.busbench.record.internal.RunRecord;
import dev.busbench.verdict.internal.Outcome;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at one board. A retest is another record.
 *
 * @param id unique among all stations
 * @param fixture its name at the station, which is that of a bench file
 * @param started ISO 8601 in UTC, as {@code finished} is
 * @param finished null if the run was cut, which leaves the outcome {@code aborted}
 * @param emulated whether the board was no real one; such records never count toward a real line's yield
 * @param hashes SHA-256 in hex by what was hashed, such as {@code firmware}, {@code tests} and {@code limits}
 * @param folder where the station keeps the traces and the report
 * @param run the rules, tests and measurements; null if the run was cut
 * @param attempt its number among the attempts that count; 0 if that was not stored
 * @param failures what the board was seen to fail on, even if the run was then aborted or cut
 */
public record BoardRecord(
        int formatVersion,
        String id,
        String serial,
        String station,
        String fixture,
        String operator,
        String profile,
        String started,
        @Nullable String finished,
        Outcome outcome,
        boolean emulated,
        Map<String, String> hashes,
        String folder,
        @Nullable RunRecord run,
        int attempt,
        List<String> failures) {
    /** The version of the stored form. */
    public static final int FORMAT_VERSION = 1;

    /** For a record that was stored without {@code failures}, they follow from its run. */
    public BoardRecord {
        failures = Objects.requireNonNullElseGet(failures, () -> run == null ? List.of() : Failures.of(run));
    }

    /** This record of a run that goes on, with what has failed so far. */
    public BoardRecord failing(List<String> soFar) {
        return with(null, outcome, hashes, null, soFar);
    }

    /** A later record of this board, which is no test: it says why the board is no longer accepted. */
    public BoardRecord withdrawn(String reason, String by, Instant at) {
        return new BoardRecord(
                FORMAT_VERSION,
                UUID.randomUUID().toString(),
                serial,
                station,
                fixture,
                by,
                profile,
                at.toString(),
                at.toString(),
                Outcome.INCONCLUSIVE,
                emulated,
                Map.of(),
                folder + "-withdrawn",
                null,
                0,
                List.of(reason));
    }

    /** What it says about its board. */
    public Standing standing() {
        return Standing.of(outcome, failures);
    }

    /** This record, ended with a run's result. */
    public BoardRecord endedWith(RunRecord result, Instant at) {
        Map<String, String> all = new LinkedHashMap<>(hashes);
        all.putAll(result.hashes());
        // A bench knows its image only once it has flashed it.
        result.firmware().forEach(image -> all.merge("firmware", image.sha256(), (one, other) -> one + "," + other));
        List<String> found = failures.equals(List.of(Failures.WRONG_BOARD)) ? failures : Failures.of(result);
        return with(
                at.toString(),
                result.verdict(),
                all,
                result,
                found.isEmpty() && result.verdict().isCutShort() ? failures : found);
    }

    /** All but the run, which is the bulk of it. */
    BoardRecord head() {
        return with(finished, outcome, hashes, null, failures);
    }

    private BoardRecord with(
            @Nullable String end,
            Outcome verdict,
            Map<String, String> digests,
            @Nullable RunRecord result,
            List<String> causes) {
        return new BoardRecord(
                formatVersion,
                id,
                serial,
                station,
                fixture,
                operator,
                profile,
                started,
                end,
                verdict,
                emulated,
                digests,
                folder,
                result,
                attempt,
                causes);
    }
}
