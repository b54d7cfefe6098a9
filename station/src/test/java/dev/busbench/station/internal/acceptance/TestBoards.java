package dev.busbench.station.internal.acceptance;

import static dev.busbench.timing.Quantity.millis;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Operator;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.Asker;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.timing.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** A line's boards for tests: one short test, with a body that each test sets. */
public final class TestBoards {
    static volatile BiConsumer<Measurements, Operator> body = (measurements, operator) -> {};

    private TestBoards() {}

    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Short {
        @Test
        void answers(MotorBus bus, Measurements measurements, Operator operator) {
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
            measurements.check("Rise time", millis(2), Limits.atMost(millis(10)));
            body.accept(measurements, operator);
        }
    }

    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Silent {
        @Test
        void moves(MotorBus bus) {
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
        }
    }

    /** A fresh emulated bench that runs these classes. */
    public static Fixture fixture(Class<?>... tests) {
        BenchProvider benches = BenchSource.find().emulated();
        RunOptions options = RunOptions.of(
                List.of(Profiles.named("pic-motor-bus")), Suite.REGRESSION, Side.SLAVES, null, Map.of(), 1);
        return Fixture.of(benches, options, Runner.of(benches, tests), null);
    }

    /** Tests boards until it is killed, and prints each verdict. In round 0 it stays in its first test. */
    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        body = (measurements, operator) -> operator.confirm("Is the LED green?");
        Asker asker = question -> {
            if (args[1].equals("R0")) {
                System.out.println("waiting");
                Thread.sleep(Long.MAX_VALUE);
            }
            return Asker.YES;
        };
        System.out.println("opening");
        StationContext context = new StationContext(
                "s1", Databases.open(folder.resolve("r.db").toString(), folder), folder, LimitsFile.NONE);
        for (int board = 0; board < 100_000; board++) {
            String serial = args[1] + "-" + board;
            BoardRecord record =
                    new BoardTester(context, fixture(Short.class)).ask(asker).test(serial, "ann");
            System.out.println("shown " + record.id() + " " + record.outcome());
        }
    }
}
