package dev.busbench.cli.internal.station;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.BenchProvider;
import dev.busbench.cli.factory.Boards;
import dev.busbench.cli.internal.factory.Fixture;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import org.junit.jupiter.api.Test;

class SocketTest {
    @Test
    void aFixtureThatThePageCallsRealCannotTurnEmulated() {
        Fixture emulated = Boards.fixture();
        BenchProvider port = BenchSource.find().onPort(Profiles.named("uart-packet-net"), Side.SLAVES, "never-opened");
        Socket socket = new Socket(Fixture.of(port, emulated.options(), emulated.runner(), null), serial -> emulated);

        assertThatThrownBy(() -> socket.open("A")).hasMessageContaining("now describes an emulated board");
    }
}
