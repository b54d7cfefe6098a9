package dev.busbench.station.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.BenchException;
import dev.busbench.dut.Pool;
import dev.busbench.dut.internal.Ledger;
import dev.busbench.record.internal.RunDetails;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.testing.Postgres;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unique facts, pools and a board's history, on both databases. */
@org.junit.jupiter.api.Timeout(120)
class LedgerTest {
    private static final Pool MACS = Pool.of("02:00:00:00:00:00", "02:00:00:00:00:3F");

    @TempDir
    Path folder;

    private static Ledger of(Results results, String serial) {
        return results.ledger(Boards.begun("id-" + serial, serial, 0, false));
    }

    private static List<String> having(Results results, String name, String value) {
        return results.list(new Query(false, null, null, null, null, new Query.FactFilter(name, value)), 9).stream()
                .map(BoardRecord::serial)
                .toList();
    }

    private void holdsFor(String database) throws Exception {
        try (Results one = Databases.open(database, folder.resolve("1"));
                Results two = Databases.open(database, folder.resolve("2"))) {
            assertThat(of(one, "A").claim("chip id", "0xAB12")).isEmpty();
            assertThat(of(two, "A").claim("chip id", "0xAB12")).isEmpty();
            assertThat(of(two, "B").claim("Chip-ID", "ab12")).get().asString().contains("belongs to the board 'A'");
            assertThat(of(two, "A").claim("chip id", "77")).get().asString().contains("do two boards have one label?");
            assertThat(of(two, "B").claim("key", "ab12")).isEmpty();
            assertThat(two.ledger(Boards.begun("e", "E", 0, true)).claim("chip id", "ab12"))
                    .isEmpty();
            assertThat(one.release(false, "chip id", "AB12")).contains("A");
            assertThat(of(two, "B").claim("chip id", "ab12")).isEmpty();

            CompletableFuture<List<String>> other = CompletableFuture.supplyAsync(() -> draw(two, "wifi"));
            List<String> drawn = new ArrayList<>(draw(one, "mac"));
            drawn.addAll(other.get());
            assertThat(drawn).hasSize(64).doesNotHaveDuplicates();
            assertThatThrownBy(() -> of(one, "C").draw("mac", MACS))
                    .isInstanceOf(BenchException.class)
                    .hasMessageContaining("used up");
            assertThat(one.ledger(Boards.begun("e", "E", 0, true))
                            .draw("mac", Pool.of("02:00:00:00:00:3F", "02:00:00:00:00:40")))
                    .endsWith(":40");
            assertThat(of(one, "C").draw("mac", Pool.of("02-00-00-00-00-00", "02-00-00-00-ff-ff")))
                    .isEqualTo("02-00-00-00-00-41");

            one.begin(Boards.begun("id-C", "C", 0, false));
            BoardRecord begun = Boards.begun("id-D", "D", 1, false);
            RunRecord run = Boards.ended(begun, Outcome.PASS, List.of())
                    .run()
                    .with(new RunDetails(Map.of("Firmware", "1.2.3"), Map.of(), Map.of(), false));
            one.finish(begun.endedWith(run, Boards.START));
        }
        try (Results results = Databases.openExisting(database)) {
            assertThat(having(results, "MAC", "02:00:00:00:00:41"))
                    .as("a run that was cut")
                    .containsExactly("C");
            assertThat(having(results, null, "1.2.3")).containsExactly("D");
            assertThat(having(results, "firmware", "12.3")).isEmpty();
            assertThat(having(results, "mac", "1.2.3")).isEmpty();
        }
    }

    private static List<String> draw(Results results, String name) {
        return IntStream.range(0, 32)
                .mapToObj(i -> of(results, name + i).draw(name, MACS))
                .toList();
    }

    @Test
    void inSqlite() throws Exception {
        holdsFor(folder.resolve("r.db").toString());
    }

    @Test
    void inPostgresWhichMustBeUp(@TempDir Path serverFolder) throws Exception {
        try (Postgres server = new Postgres(serverFolder)) {
            holdsFor(server.url());
            Pool numbers = Pool.of("1", "9");
            try (Results results = Databases.open(server.url(), folder.resolve("3"))) {
                assertThat(of(results, "A").draw("n", numbers)).isEqualTo("1");
                assertThat(results.attempts("D", false).entries()).hasSize(1);
                server.stop();
                server.start();
                assertThat(of(results, "A").draw("n", numbers)).isEqualTo("2");
                server.stop();
                assertThatThrownBy(() -> of(results, "A").draw("n", numbers))
                        .isInstanceOf(BenchException.class)
                        .hasMessageContaining("cannot draw the n");
                assertThatThrownBy(() -> of(results, "A").claim("id", "1")).isInstanceOf(BenchException.class);
                assertThat(results.attempts("D", false)).isEqualTo(new BoardHistory(List.of(), false));
            }
        }
    }

    @Test
    void aFailureThatWasSeenCountsAndSilenceStandsApart() {
        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            BoardRecord cut = Boards.begun("1", "A", 1, false);
            results.begin(cut);
            results.begin(cut.failing(List.of("rail")));
            BoardRecord passed = Boards.ended(Boards.begun("2", "A", 2, false), Outcome.PASS, List.of());
            results.finish(passed);
            results.begin(Boards.begun("2", "A", 2, false).failing(List.of("late")));
            results.finish(Boards.ended(Boards.begun("3", "B", 3, false), Outcome.ERROR, Boards.volts(9)));
            results.finish(Boards.ended(Boards.begun("4", "C", 4, false), Outcome.ABORTED, Boards.volts(3.3)));
            for (String serial : List.of("C", "D")) {
                BoardRecord begun = Boards.begun("5" + serial, serial, 5, false);
                results.finish(begun.endedWith(
                        Boards.ended(begun, Outcome.FAIL, List.of())
                                .run()
                                .with(new RunDetails(Map.of(), Map.of(), Map.of(), true)),
                        Boards.START));
            }
            results.finish(Boards.ended(Boards.begun("6", "C", 6, false), Outcome.PASS, List.of()));

            assertThat(results.find("2")).contains(passed);
            assertThat(results.attempts("C", false).entries())
                    .extracting(BoardHistory.Entry::standing)
                    .containsExactly(Standing.NOT_JUDGED, Standing.NO_ANSWER, Standing.PASSED);
            Stats stats = results.stats(Query.all(false));
            assertThat(List.of(
                            stats.boards(),
                            stats.passedFirst(),
                            stats.passedLast(),
                            stats.noAnswer(),
                            stats.neverAnswered()))
                    .containsExactly(3L, 1L, 2L, 2L, 1L);
            assertThat(stats.pareto()).containsExactly(new Stats.Cause("rail", 2));
        }
    }
}
