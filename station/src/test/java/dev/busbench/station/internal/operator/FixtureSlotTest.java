package dev.busbench.station.internal.operator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.BenchProvider;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.PortChoice;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.TestBoards;
import org.junit.jupiter.api.Test;

class FixtureSlotTest {
    @Test
    void aFixtureThatThePageCallsRealCannotTurnEmulated() {
        Fixture emulated = TestBoards.fixture();
        BenchProvider port = BenchSource.find()
                .onPort(Profiles.named("uart-packet-net"), Side.SLAVES, PortChoice.of("never-opened"));
        FixtureSlot slot =
                new FixtureSlot(Fixture.of(port, emulated.options(), emulated.runner(), null), serial -> emulated);

        assertThatThrownBy(() -> slot.open("A")).hasMessageContaining("now describes an emulated board");
    }
}
