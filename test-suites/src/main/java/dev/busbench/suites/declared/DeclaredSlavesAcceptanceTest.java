package dev.busbench.suites.declared;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.declared.DeclaredBus;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs the tests that a profile file lists. */
@BenchTest(profile = FileProfile.ANY, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class DeclaredSlavesAcceptanceTest {
    @TestTemplate
    @ExtendWith(Cases.OfFile.class)
    void declared(DeclaredBus bus, TestInfo test, Steps steps, Measurements measurements) {
        bus.run(test.getDisplayName(), steps, measurements);
    }
}
