package dev.busbench.station.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.BenchTest;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.acceptance.TestBoards;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrunerTest {
    @Test
    void everyOlderAttemptIsFoundAcrossPagesAndNoLaterOne(@TempDir Path folder) {
        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            StationContext line = new StationContext("s1", results, folder, LimitsFile.NONE);
            List<BoardRecord> boards = IntStream.range(0, 7)
                    .mapToObj(board -> new BoardTester(line, TestBoards.fixture(Moving.class)).test("A" + board, "ann"))
                    .toList();
            Instant sixth = Instant.parse(boards.get(5).started());

            assertThat(Pruner.prune(results, sixth, true, 2).attempts()).isEqualTo(5);
            assertThat(Pruner.prune(results, sixth, false, 2).attempts()).isEqualTo(5);

            assertThat(boards)
                    .filteredOn(board -> Files.exists(Path.of(board.folder(), "traces")))
                    .containsExactly(boards.get(5), boards.get(6));
        }
    }

    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Moving {
        @Test
        void moves(MotorBus bus) {
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
        }
    }
}
