package dev.busbench.station.internal.acceptance;

import dev.busbench.output.internal.Plural;
import dev.busbench.station.internal.results.BoardHistory;
import dev.busbench.station.internal.results.Standing;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says whether a board may be tested, by its history.
 *
 * @param mostAttempts how many attempts that count a board may have at these tests
 * @param required the stations whose latest verdict must be a pass; {@code *} in a name stands for any text
 */
public record RetestPolicy(int mostAttempts, List<String> required) {
    /** It refuses no board. */
    public static final RetestPolicy OPEN = new RetestPolicy(Integer.MAX_VALUE, List.of());

    /** A board that may be tested, with what the operator should know. */
    public record Admission(int attempt, List<String> warnings) {}

    /**
     * Admits a board to the tests that its record names as its {@code profile}.
     *
     * @throws BoardRefusedException with the reason, if it may not be tested
     */
    public Admission admit(String serial, String profile, BoardHistory history) {
        List<BoardHistory.Entry> counted = history.entries().stream()
                .filter(entry -> entry.standing().counts())
                .toList();
        for (String station : required) {
            Optional<BoardHistory.Entry> latest = history.entries().stream()
                    .filter(entry -> entry.standing() != Standing.NOT_JUDGED && isAt(entry.station(), station))
                    .reduce((earlier, later) -> later);
            if (latest.filter(entry -> entry.standing() == Standing.PASSED).isEmpty()) {
                throw new BoardRefusedException(serial
                        + latest.map(entry -> " failed at " + place(entry))
                                .orElse(
                                        history.isWhole()
                                                ? " has not passed at " + station
                                                : " must have passed at " + station
                                                        + ", and the database server cannot be asked"));
            }
        }
        List<BoardHistory.Entry> own = counted.stream()
                .filter(entry -> entry.profile().equals(profile) && !requires(entry.station()))
                .toList();
        if (own.size() >= mostAttempts) {
            BoardHistory.Entry last = own.get(own.size() - 1);
            throw new BoardRefusedException(serial + " has had " + Plural.of(own.size(), "attempt")
                    + ", and the limit is "
                    + mostAttempts + "; it last " + (last.standing() == Standing.PASSED ? "passed" : "failed") + " at "
                    + place(last));
        }
        List<String> warnings = new ArrayList<>();
        own.stream()
                .filter(entry -> entry.standing() == Standing.PASSED)
                .reduce((earlier, later) -> later)
                .ifPresent(
                        entry -> warnings.add(serial + " has already passed at " + place(entry) + "; check its label"));
        if (!history.isWhole() && mostAttempts != OPEN.mostAttempts()) {
            warnings.add("the database server cannot be asked, so only this station's attempts are counted");
        }
        return new Admission(own.size() + 1, warnings);
    }

    /** Whether this is one of the required stations. */
    public boolean requires(String station) {
        return required.stream().anyMatch(name -> isAt(station, name));
    }

    private static boolean isAt(String place, String station) {
        String pattern =
                Stream.of(station.strip().split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return place.matches("(?isu)" + pattern);
    }

    private static String place(BoardHistory.Entry entry) {
        return entry.station() + " on " + entry.started().truncatedTo(ChronoUnit.SECONDS);
    }
}
