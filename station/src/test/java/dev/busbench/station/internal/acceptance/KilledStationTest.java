package dev.busbench.station.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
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
            killAfter(
                            folder,
                            TestBoards.class,
                            List.of(folder.toString(), "R" + kill),
                            cue,
                            random.nextInt(cue.equals("opening") ? 1500 : 300))
                    .stream()
                    .filter(line -> line.startsWith("shown"))
                    .forEach(shown::add);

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

    /** Runs a program, kills it some time after it has printed a text, and returns its lines. */
    static List<String> killAfter(Path folder, Class<?> main, List<String> arguments, String text, int millis)
            throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dorg.sqlite.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
            while (!Files.readString(out).contains(text) && process.isAlive() && System.nanoTime() < deadline) {
                Thread.sleep(20);
            }
            assertThat(Files.readString(out)).contains(text);
            Thread.sleep(millis);
        } finally {
            process.destroyForcibly().onExit().join();
        }
        return Files.readAllLines(out);
    }
}
