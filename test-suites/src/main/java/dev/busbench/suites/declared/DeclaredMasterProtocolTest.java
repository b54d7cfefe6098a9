package dev.busbench.suites.declared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.declared.DeclaredSlaves;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/** Lets the master run against the file's emulated devices. */
@BenchTest(profile = FileProfile.ANY, dut = Side.MASTER, suite = Suite.PROTOCOL)
class DeclaredMasterProtocolTest {
    @Test
    @ExtendWith(Cases.NeedsRequests.class)
    @DisplayName("the master's requests follow the rules")
    void requests(DeclaredSlaves slaves) {
        assertThat(slaves.serve()).as("the frames that the master sent").isPositive();
    }

    @TestTemplate
    @ExtendWith(Cases.OfRetryRule.class)
    void retries(DeclaredSlaves slaves) {
        assertThat(slaves.ignoreOneRequest())
                .as("whether the master sent a request")
                .isTrue();
    }
}
