package dev.busbench.station.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.Suite;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CertificateTest {

    @Test
    void aMarginalMeasurementIsShownAmongHundreds() {
        List<MeasurementRecord> measurements = IntStream.range(0, 500)
                .mapToObj(i -> new MeasurementRecord("rail " + i, 3.3, "V", 3.1, 3.5, Verdict.PASS, i == 499))
                .toList();
        TestRecord supply = new TestRecord(
                "supply",
                "Supply",
                "p",
                Suite.ACCEPTANCE,
                Side.BOTH,
                Outcome.PASS,
                "",
                0,
                0,
                1,
                List.of(),
                measurements,
                List.of(),
                null,
                List.of(),
                0,
                0,
                0,
                List.of());
        String at = Instant.EPOCH.toString();
        RunRecord run = runOf(supply, at);
        BoardRecord record = new BoardRecord(
                1,
                "id",
                "SN1",
                "line",
                "left",
                "Ana",
                "p",
                at,
                at,
                Outcome.PASS,
                false,
                Map.of(),
                "",
                run,
                1,
                List.of());

        assertThat(Certificate.html(record, List.of(record)))
                .containsSubsequence("500 pass; 1 marginal (24 of 500 shown", "rail 499<", "pass, marginal", "rail 22<")
                .doesNotContain("rail 23<");
    }

    private static RunRecord runOf(TestRecord supply, String at) {
        return new RunRecord(
                1,
                Outcome.PASS,
                at,
                0,
                "bench",
                1,
                null,
                List.of(),
                Map.of(),
                1,
                List.of(),
                List.of(supply),
                null,
                null,
                true,
                List.of(),
                List.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                false);
    }
}
