package dev.busbench.reports.internal.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.rule.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureHistoryTest {
    private static final RunRecord EMPTY = RunRecord.of(
            RunOptions.of(List.of(), Suite.REGRESSION, Side.BOTH, null, Map.of(), 1), "uno", Instant.EPOCH, List.of());

    @Test
    void theStoredFormOpensAndEachPointNamesItsFirmware() throws IOException {
        FigureHistory history = FigureHistory.with(
                EMPTY, Files.readAllBytes(Path.of("../cli/src/test/resources/stored/0.2/figures.json")));
        FigureHistory.Run first = history.runs().get(0);
        FigureHistory stored = new FigureHistory(1, history.runs().subList(0, 2));

        assertThat(history.runs()).hasSize(3);
        assertThat(TrendPlot.svg(stored.of(first.figures().get(0))))
                .contains(
                        first.firmware().get(0).toString(),
                        stored.latest().firmware().get(0).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[",
                "{\"format_version\": 2}",
                "{\"format_version\": 1, \"runs\": [{\"started\": \"soon\"}]}"
            })
    void oneThatCannotBeReadStartsAfresh(String json) {
        assertThat(FigureHistory.with(EMPTY, json.getBytes(UTF_8)).runs()).hasSize(1);
    }

    @Test
    void anEarlierRunKeepsABoundedNumberOfFigures() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode stored = json.readTree(
                Path.of("../cli/src/test/resources/stored/0.2/figures.json").toFile());
        ArrayNode figures = (ArrayNode) stored.at("/runs/0/figures");
        figures.addAll(Collections.nCopies(1000, figures.get(0)));

        assertThat(FigureHistory.with(EMPTY, json.writeValueAsBytes(stored))
                        .runs()
                        .get(0)
                        .figures())
                .hasSize(FigureHistory.MOST_FIGURES);
    }
}
