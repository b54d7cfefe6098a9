package dev.busbench.station.internal.results;

import dev.busbench.verdict.internal.Outcome;
import java.util.List;

/** What a record says about its board, for the yield and the limit on attempts. */
public enum Standing {
    PASSED,
    /** It failed, or was seen to fail before the run was aborted, broke or was cut. */
    FAILED,
    /** It failed with no sign of life, as an empty fixture does. */
    NO_ANSWER,
    NOT_JUDGED;

    static Standing of(Outcome outcome, List<String> failures) {
        if (outcome == Outcome.PASS) {
            return PASSED;
        }
        if (failures.equals(List.of(Failures.WRONG_BOARD))) {
            return NOT_JUDGED;
        }
        if (failures.equals(List.of(Failures.NO_ANSWER))) {
            return NO_ANSWER;
        }
        return outcome == Outcome.FAIL || (outcome.isCutShort() && !failures.isEmpty()) ? FAILED : NOT_JUDGED;
    }

    /** Whether it is an attempt that counts. */
    public boolean counts() {
        return this == PASSED || this == FAILED;
    }
}
