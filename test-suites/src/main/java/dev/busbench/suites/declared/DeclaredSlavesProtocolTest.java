package dev.busbench.suites.declared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.declared.DeclaredBus;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/** Exercises the slaves' rules, with only the requests that the file's tests send. */
@BenchTest(profile = FileProfile.ANY, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class DeclaredSlavesProtocolTest {
    @Test
    @ExtendWith(Cases.NeedsRequests.class)
    @DisplayName("requests are answered by the rules")
    void answers(DeclaredBus bus) {

        assertThat(bus.exercise()).as("the requests that got no reply").isEmpty();
    }

    @TestTemplate
    @ExtendWith(Cases.OfMessages.class)
    void listens(DeclaredBus bus) {
        if (bus.player().listen() == 0 && !bus.player().spec().hasRequests()) {
            throw new AssertionError("the device sent nothing; check its power, its line and the baud rate");
        }
    }

    @TestTemplate
    @ExtendWith(Cases.OfAddressRule.class)
    void staysQuiet(DeclaredBus bus) {
        assumeTrue(bus.callNobody(), "no test sends a request that could go to a free address");
    }
}
