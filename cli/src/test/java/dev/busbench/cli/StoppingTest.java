package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.Clock;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.verdict.internal.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

class StoppingTest {
    private static final RunOptions OPTIONS =
            RunOptions.of(List.of(Profiles.named("pic-motor-bus")), Suite.REGRESSION, Side.BOTH, null, Map.of(), 1);
    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();
    private static volatile Consumer<Clock> body = clock -> {};

    @BenchTest(profile = "pic-motor-bus")
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class TwoTests {
        @Test
        void first(Clock clock) {
            body.accept(clock);
        }

        @Test
        void second() {
            EVENTS.add("second");
        }

        @AfterEach
        void tearDown(Clock clock) {
            clock.sleep(1);
            EVENTS.add("teardown");
        }
    }

    private static class Watched implements BenchProvider {
        @Override
        public String name() {
            return "watched";
        }

        @Override
        public Bench open(BenchSetup setup) {
            return BenchSource.find().emulated().open(setup);
        }

        @Override
        public void makeSafe() {
            EVENTS.add("safe");
        }
    }

    @AfterEach
    void forget() {
        EVENTS.clear();
        body = clock -> {};
    }

    private static void waitForEver(Clock clock) {
        while (true) {
            clock.sleep(1);
        }
    }

    @Test
    void aTestThatWaitsForEverIsABenchErrorAndTheRunGoesOn() {
        // A first run loads the classes, which must not count against the short limit.
        Runner.of(new Watched(), TwoTests.class).run(OPTIONS);
        EVENTS.clear();
        body = StoppingTest::waitForEver;

        RunRecord record = Runner.of(new Watched(), TwoTests.class)
                .timeout(Duration.ofSeconds(2))
                .run(OPTIONS);

        assertThat(record.verdict()).isEqualTo(Outcome.ERROR);
        assertThat(record.tests().get(0).message()).contains("did not end within 2 s");
        assertThat(record.tests().get(0).trace()).isNotNull();
        assertThat(EVENTS).containsExactly("teardown", "second", "teardown");
    }

    @Test
    void abortStopsTheTestRunsItsTeardownAndStartsNoOther() {
        Runner runner = Runner.of(new Watched(), TwoTests.class);
        body = clock -> {
            new Thread(runner::abort).start();
            waitForEver(clock);
        };

        RunRecord record = runner.run(OPTIONS);

        assertThat(record.verdict()).isEqualTo(Outcome.ABORTED);
        assertThat(record.tests()).extracting(TestRecord::verdict).containsExactly(Outcome.ABORTED);
        assertThat(EVENTS).containsExactly("teardown");
    }

    @Test
    void aTestThatIsDeafToInterruptsIsLeftBehindOnASafeBench() throws InterruptedException {
        Runner runner = Runner.of(new Watched(), TwoTests.class);
        Semaphore never = new Semaphore(0);
        AtomicReference<Thread> stuck = new AtomicReference<>();
        body = clock -> {
            stuck.set(Thread.currentThread());
            runner.abort();
            never.acquireUninterruptibly();
        };

        RunRecord record = runner.run(OPTIONS);
        never.release();
        stuck.get().join();

        assertThat(record.tests())
                .singleElement()
                .satisfies(test -> assertThat(test.message()).contains("would not stop"));
        assertThat(EVENTS).containsExactly("safe", "teardown");
    }

    @Test
    void anEarlyAbortAndAFailedCloseAreBothInTheRecord() {
        BenchProvider broken = new Watched() {
            @Override
            public void close() {
                throw new BenchException("the relay sticks");
            }
        };
        Runner runner = Runner.of(broken, TwoTests.class);
        runner.abort();

        assertThat(runner.run(OPTIONS).tests())
                .extracting(TestRecord::name, TestRecord::verdict)
                .containsExactly(
                        tuple("closing the bench", Outcome.ERROR), tuple("the run as a whole", Outcome.ABORTED));
        assertThat(EVENTS).isEmpty();
    }
}
