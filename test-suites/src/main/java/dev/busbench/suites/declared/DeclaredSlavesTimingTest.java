package dev.busbench.suites.declared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.declared.DeclaredBus;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gathers enough replies for the timing table. */
@BenchTest(profile = FileProfile.ANY, dut = Side.SLAVES, suite = Suite.TIMING)
class DeclaredSlavesTimingTest {
    private static final int ROUNDS = 5;

    @Test
    @ExtendWith(Cases.NeedsRequests.class)
    @DisplayName("replies keep their times over five rounds")
    void times(DeclaredBus bus) {

        for (int round = 0; round < ROUNDS; round++) {
            assertThat(bus.exercise()).as("the requests that got no reply").isEmpty();
        }
    }
}
