package dev.busbench.cli.factory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.Child;
import dev.busbench.reports.internal.results.BoardRecord;
import dev.busbench.reports.internal.results.Databases;
import dev.busbench.reports.internal.results.Query;
import dev.busbench.reports.internal.results.Results;
import dev.busbench.run.internal.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledStationTest {
    private static final int KILLS = Integer.getInteger("busbench.kills", 6);

    @Test
    void everyVerdictThatWasShownIsStored(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        Set<String> shown = new HashSet<>();
        long cut = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            // The first kill is sure to cut a run. Of the others, half come during start-up, and half among boards.
            String cue = kill == 0 ? "waiting" : kill % 2 == 0 ? "opening" : "shown";
            shown.addAll(killAfter(folder, kill, cue, random.nextInt(cue.equals("opening") ? 1500 : 300)));

            try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
                List<BoardRecord> stored = results.list(Query.all(true), Integer.MAX_VALUE);
                assertThat(stored.stream()
                                .map(record -> "shown " + record.id() + " " + record.outcome())
                                .toList())
                        .containsAll(shown);
                assertThat(stored)
                        .allSatisfy(record -> assertThat(record.outcome())
                                .isEqualTo(record.finished() == null ? Outcome.ABORTED : Outcome.PASS));
                cut = stored.stream()
                        .filter(record -> record.finished() == null)
                        .count();
            }
        }
        System.out.println(KILLS + " kills, " + shown.size() + " verdicts shown, " + cut + " runs cut");
        assertThat(shown).isNotEmpty();
        assertThat(cut).isBetween(1L, (long) KILLS);
    }

    private static List<String> killAfter(Path folder, int round, String text, int millis) throws Exception {
        Path out = folder.resolve(round + ".out");
        Path err = folder.resolve(round + ".err");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dorg.sqlite.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Boards.class.getName(),
                        folder.toString(),
                        "R" + round)
                .redirectOutput(err.toFile())
                .redirectError(out.toFile())
                .start();
        try (Child child = new Child(process, out, err)) {
            child.awaitErr(text);
            Thread.sleep(millis);
        }
        return Files.readAllLines(err).stream()
                .filter(line -> line.startsWith("shown"))
                .toList();
    }
}
