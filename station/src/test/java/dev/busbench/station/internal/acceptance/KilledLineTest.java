package dev.busbench.station.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.dut.Dut;
import dev.busbench.dut.Facts;
import dev.busbench.dut.Pool;
import dev.busbench.junit.BenchTest;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.results.Standing;
import dev.busbench.station.internal.storage.Keep;
import dev.busbench.testing.Postgres;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two stations draw from one pool on PostgreSQL, and are killed at random. {@code -Dbusbench.kills=100} is the full trial. */
class KilledLineTest {
    private static final int KILLS = Integer.getInteger("busbench.kills", 4);

    @TempDir
    Path folder;

    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Programming {
        @Test
        @Order(1)
        void draws(MotorBus bus, Facts facts, Dut dut) {
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
            System.out.println("drew " + facts.draw("mac", Pool.of("02:00:00:00:00:00", "02:00:00:FF:FF:FF")));
            assertThat(dut.serial()).doesNotEndWith("1");
        }

        @Test
        @Order(2)
        void takesItsTime() throws InterruptedException {
            Thread.sleep(20);
        }
    }

    /** Tests boards until it is killed, and prints what an operator would see. */
    public static void main(String[] args) {
        Path own = Path.of(args[1]);
        System.out.println("opening");
        StationContext context = new StationContext(
                "s", Databases.open(args[0], own), own, LimitsFile.NONE, Keep.FAILURES, RetestPolicy.OPEN);
        for (int board = 0; board < 10_000; board++) {
            String serial = args[2] + "-" + board;
            BoardRecord record = new BoardTester(context, TestBoards.fixture(Programming.class))
                    .listen(new BenchListener() {
                        @Override
                        public void testFinished(TestRecord test) {
                            System.out.println(test.verdict() == Outcome.FAIL ? "failed " + serial : "");
                        }
                    })
                    .test(serial, "ann");
            System.out.println("shown " + record.id() + " " + record.outcome());
        }
    }

    @Test
    void noValueIsGivenTwiceAndNoVerdictIsLost(@TempDir Path serverFolder) throws Exception {
        try (Postgres server = new Postgres(serverFolder)) {
            FutureTask<List<String>> other = new FutureTask<>(() -> killAgainAndAgain(server.url(), 1));
            new Thread(other).start();
            List<String> lines = new ArrayList<>(killAgainAndAgain(server.url(), 2));
            lines.addAll(other.get());
            for (String station : List.of("1", "2")) {
                try (Results results = Databases.open(server.url(), folder.resolve(station))) {
                    for (int tries = 0; tries < 600 && results.backlog().records() > 0; tries++) {
                        Thread.sleep(100);
                    }
                }
            }
            try (Results results = Databases.openExisting(server.url())) {
                List<BoardRecord> stored = results.list(Query.all(true), Integer.MAX_VALUE);
                assertThat(starting(lines, "drew ")).isNotEmpty().doesNotHaveDuplicates();
                assertThat(starting(lines, "shown "))
                        .isNotEmpty()
                        .noneMatch(line -> line.endsWith("error"))
                        .isSubsetOf(stored.stream()
                                .map(record -> record.id() + " " + record.outcome())
                                .toList());
                assertThat(starting(lines, "failed "))
                        .isNotEmpty()
                        .isSubsetOf(stored.stream()
                                .filter(record -> record.standing() == Standing.FAILED)
                                .map(BoardRecord::serial)
                                .toList());
                System.out.printf(
                        "%d kills, %d values drawn, %d verdicts shown, %d runs cut%n",
                        KILLS,
                        starting(lines, "drew ").size(),
                        starting(lines, "shown ").size(),
                        stored.stream()
                                .filter(record -> record.finished() == null)
                                .count());
            }
        }
    }

    private static List<String> starting(List<String> lines, String word) {
        return lines.stream()
                .filter(line -> line.startsWith(word))
                .map(line -> line.substring(word.length()))
                .toList();
    }

    /** One kill in five comes while the station starts, and the others among boards. */
    private List<String> killAgainAndAgain(String url, int station) throws Exception {
        Random random = new Random(station);
        Path own = Files.createDirectory(folder.resolve(String.valueOf(station)));
        List<String> lines = new ArrayList<>();
        for (int kill = 0; kill < KILLS / 2; kill++) {
            String cue = kill % 5 == 1 ? "opening" : kill % 5 == 0 ? "failed" : "shown";
            lines.addAll(KilledStationTest.killAfter(
                    own,
                    KilledLineTest.class,
                    List.of(url, own.toString(), station + "R" + kill),
                    cue,
                    random.nextInt(cue.equals("opening") ? 1500 : 500)));
        }
        return lines;
    }
}
