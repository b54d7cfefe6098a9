package example;

import dev.busbench.bench.Clock;
import dev.busbench.junit.BenchTest;
import dev.busbench.rule.Side;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RegisterSuite {
    @BenchTest(profile = "registers")
    static class Device {
        @Test
        void remembersWhatItIsTold(RegisterProfile.Host host) {
            host.ask(RegisterProfile.WRITE + 1, 42);
            host.ask(RegisterProfile.WRITE + 2, 7);
            host.ask(1, 0);
            host.ask(2, 0);
        }
    }

    @BenchTest(profile = "registers", dut = Side.MASTER)
    static class Master {
        @Test
        void sendsSoundRequests(Clock clock) {
            clock.sleep(Duration.ofMillis(100));
        }
    }
}
