package dev.busbench.station.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.station.internal.results.BoardHistory;
import dev.busbench.station.internal.results.Standing;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetestPolicyTest {
    /** Each is a station, the tests and the standing. */
    private static BoardHistory history(String... entries) {
        return new BoardHistory(
                Stream.of(entries)
                        .map(entry -> entry.split(" "))
                        .map(words -> new BoardHistory.Entry(
                                "", words[0], words[1], Instant.EPOCH, Standing.valueOf(words[2])))
                        .toList(),
                true);
    }

    @Test
    void onlyVerdictsOnTheSameTestsCountTowardTheLimit() {
        RetestPolicy twice = new RetestPolicy(2, List.of());
        assertThat(twice.admit(
                        "A",
                        "eol",
                        history("s1 eol FAILED", "s1 eol NO_ANSWER", "s1 eol NOT_JUDGED", "ict ict PASSED")))
                .isEqualTo(new RetestPolicy.Admission(2, List.of()));
        assertThatThrownBy(() -> twice.admit("A", "eol", history("s1 eol FAILED", "s2 eol FAILED")))
                .hasMessage("A has had 2 attempts, and the limit is 2; it last failed at s2 on 1970-01-01T00:00:00Z");
    }

    @Test
    void aBoardThatHasPassedGetsAWarning() {
        assertThat(RetestPolicy.OPEN.admit("A", "eol", history("s1 eol PASSED")).warnings())
                .singleElement()
                .asString()
                .contains("A has already passed at s1");
    }

    @Test
    void theRequiredStationsLatestVerdictMustBeAPass() {
        RetestPolicy policy = new RetestPolicy(1, List.of("ICT-*"));
        assertThat(policy.admit("A", "t", history("ict-1 t FAILED", "ict-2 t PASSED")))
                .isEqualTo(new RetestPolicy.Admission(1, List.of()));
        assertThatThrownBy(() -> policy.admit("A", "t", history("ict-1 t PASSED", "ict-2 t FAILED")))
                .hasMessageContaining("failed at ict-2");
        assertThatThrownBy(() -> policy.admit("A", "t", history("ict-1 t PASSED", "ict-1 t NO_ANSWER")))
                .hasMessageContaining("failed at ict-1");
        assertThatThrownBy(() -> policy.admit("A", "t", history("pre-ict-1 t PASSED", "ict-1 t NOT_JUDGED")))
                .hasMessage("A has not passed at ICT-*");
        assertThatThrownBy(() -> policy.admit("A", "t", new BoardHistory(List.of(), false)))
                .hasMessageContaining("cannot be asked");
    }
}
