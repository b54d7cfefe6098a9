package dev.busbench.station.internal.after;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.AfterCommand;
import dev.busbench.dut.Facts;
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
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AfterActionTest {
    @Test
    void aFactOfTheBoardIsOneArgument(@TempDir Path folder) {
        List<List<String>> launched = new ArrayList<>();
        AfterAction action = new AfterAction(
                new AfterCommand(List.of("print", "id={fact.chip id}"), folder, Duration.ofSeconds(1)),
                filled -> launched.add(filled.words()));
        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            BoardRecord board = new BoardTester(
                            new StationContext("s1", results, folder, LimitsFile.NONE),
                            TestBoards.fixture(Noting.class))
                    .test("A", "ann");

            assertThat(action.run(board)).isEmpty();
        }
        assertThat(launched).containsExactly(List.of("print", "id=12 {serial}"));
    }

    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Noting {
        @Test
        void notes(MotorBus bus, Facts board) {
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
            board.store("chip ID", "12 {serial}");
        }
    }
}
