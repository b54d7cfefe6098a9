package dev.busbench.station.internal.results;

import dev.busbench.record.internal.RunRecord;
import dev.busbench.verdict.internal.Outcome;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at one board. A retest is another record.
 *
 * @param id unique among all stations
 * @param fixture its name at the station, which is that of a bench file
 * @param started ISO 8601 in UTC, as {@code finished} is
 * @param finished null if the run was cut, which leaves the outcome {@code aborted}
 * @param emulated whether the board was no real one; such records never count toward a real line's yield
 * @param hashes SHA-256 in hex by what was hashed: {@code firmware}, {@code profile}, {@code bench} and {@code limits}
 * @param folder where the station keeps the traces and the report
 * @param run the rules, tests and measurements; null if the run was cut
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
        @Nullable RunRecord run) {
    /** The version of the stored form. */
    public static final int FORMAT_VERSION = 1;

    /** This record, ended with a run's result. */
    public BoardRecord endedWith(RunRecord result, Instant at) {
        Map<String, String> all = new LinkedHashMap<>(hashes);
        // A bench knows its image only once it has flashed it.
        result.firmware().forEach(image -> all.merge("firmware", image.sha256(), (one, other) -> one + "," + other));
        return new BoardRecord(
                formatVersion,
                id,
                serial,
                station,
                fixture,
                operator,
                profile,
                started,
                at.toString(),
                result.verdict(),
                emulated,
                all,
                folder,
                result);
    }

    /** All but the run, which is the bulk of it. */
    BoardRecord head() {
        return new BoardRecord(
                formatVersion,
                id,
                serial,
                station,
                fixture,
                operator,
                profile,
                started,
                finished,
                outcome,
                emulated,
                hashes,
                folder,
                null);
    }
}
