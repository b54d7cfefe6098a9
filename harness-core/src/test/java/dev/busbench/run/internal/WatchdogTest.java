package dev.busbench.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.input.InputException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    private final AtomicInteger madeSafe = new AtomicInteger();
    private final Watchdog watchdog = new Watchdog(new BenchProvider() {
        @Override
        public String name() {
            return "none";
        }

        @Override
        public Bench open(BenchSetup setup) {
            throw new BenchException("a watchdog opens no bench");
        }

        @Override
        public void makeSafe() {
            madeSafe.incrementAndGet();
        }
    });

    private static void awaitInterrupt() {
        assertThatThrownBy(() -> new CountDownLatch(1).await(60, TimeUnit.SECONDS))
                .isInstanceOf(InterruptedException.class);
    }

    @Test
    void aTestThatEndsInTimeIsLeftAlone() {
        assertThat(watchdog.watch().end()).isEmpty();
        watchdog.abort();

        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aTestThatOverrunsIsInterruptedAndTheNextMayStart() {
        watchdog.limit(Duration.ofMillis(1));
        Watchdog.Watch watch = watchdog.watch();
        awaitInterrupt();

        assertThat(watch.end().orElseThrow()).hasMessageContainingAll("did not end within 1 ms", "--timeout");
        assertThat(watchdog.isHalted()).isFalse();
        assertThat(madeSafe).hasValue(0);
    }

    @Test
    void anAbortReachesAPausedTestAndNoOtherStarts() {
        Watchdog.Watch watch = watchdog.watch();
        watchdog.pause();
        watchdog.abort();

        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThat(watch.end()).containsInstanceOf(AbortedException.class);
        assertThat(Thread.interrupted()).as("the teardown can wait again").isFalse();
        assertThat(watchdog.isHalted()).isTrue();
        assertThatThrownBy(watchdog::watch).isInstanceOf(AbortedException.class);
    }

    @Test
    void aTestThatIgnoresTheInterruptIsGivenUpWithTheHardwareSafe() throws Exception {
        watchdog.limit(Duration.ofMillis(1));
        Watchdog.Watch watch = watchdog.watch();
        awaitInterrupt();

        assertThat(watchdog.gaveUp().get(60, TimeUnit.SECONDS))
                .isSameAs(watch.end().orElseThrow());
        assertThat(madeSafe).hasValue(1);
        assertThat(watchdog.isHalted()).isTrue();
    }

    @Test
    void aTimeoutMustBeLongerThanZero() {
        assertThat(Watchdog.parseTimeout("10min")).isEqualTo(Duration.ofMinutes(10));
        assertThatThrownBy(() -> Watchdog.parseTimeout("0s")).isInstanceOf(InputException.class);
    }
}
