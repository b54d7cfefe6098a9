package dev.busbench.reports.internal;

import dev.busbench.bench.Firmware;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.SoakRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a report says about its run as a whole. */
final class Environment {
    private Environment() {}

    static Map<String, String> of(RunRecord record) {
        Map<String, String> environment = new LinkedHashMap<>();
        environment.put("verdict", record.verdict().toString());
        List<String> notJudged = NotJudged.lines(record.notJudged());
        IntStream.range(0, notJudged.size()).forEach(i -> environment.put("not judged " + (i + 1), notJudged.get(i)));
        environment.put("bench", record.bench());
        if (!record.firmware().isEmpty()) {
            environment.put(
                    "firmware",
                    record.firmware().stream().map(Firmware::toString).collect(Collectors.joining(", ")));
        }
        environment.put("seed", Long.toString(record.seed()));
        if (record.fault() != null) {
            environment.put("injected fault", record.fault());
        }
        SoakRecord soak = record.soak();
        if (soak != null) {
            environment.put("rounds", soak.rounds() + ", of which " + soak.failedRounds() + " failed");
        }
        environment.put("transactions", Long.toString(record.transactions()));
        record.parameters()
                .forEach((profile, values) ->
                        values.forEach((name, value) -> environment.put(profile + " " + name, value)));
        return environment;
    }
}
