package dev.busbench.run.internal;

import dev.busbench.profile.Profile;
import dev.busbench.rule.Side;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * A simulated board as the command line gives it.
 *
 * @param board a bundled board's name, or the path of a board file
 * @param profile the profile whose suites are to run; empty for tests with no profile
 * @param map the board's pin for some of that profile's lines
 */
public record BoardChoice(String board, Path firmware, Optional<Profile> profile, Side dut, Map<String, String> map) {
    /** For tests with no profile. */
    public static BoardChoice of(String board, Path firmware) {
        return new BoardChoice(board, firmware, Optional.empty(), Side.BOTH, Map.of());
    }
}
