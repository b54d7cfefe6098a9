package dev.busbench.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TraceTest {
    private final Trace trace = Traces.of(0, "AB", "0:A0 0:B1 10:A1 20:Ax 30:A0 30:B0 40:A1");

    @Test
    void theEndsOfAGapAreNoEdges() {
        assertThat(trace.signal("a").edges(Edge.EITHER)).containsExactly(10, 40);
        assertThat(trace.signal("A").levelAt(25)).isEqualTo(Level.UNKNOWN);
    }

    @Test
    void aWindowOpensWithTheLevelsAtItsStart() {
        assertThat(Traces.text(Trace.window(trace, 15, 30))).isEqualTo("15:A1 15:B1 20:Ax 30:A0 30:B0");
    }

    @Test
    void whatSettlesInTheFirstInstantIsAFirstLevel() {
        assertThat(Traces.text(Traces.of(0, "AB", "0:A0 0:B0 0:A1 5:A0"))).isEqualTo("0:A1 0:B0 5:A0");
    }

    @Test
    void aChannelThatIsMappedAwayDoesNotAlsoServeItsNamesake() {
        assertThatThrownBy(() -> ChannelMap.of(trace, List.of("A", "B"), List.of("A", "B"), Map.of("b", "A")))
                .hasMessageContaining("no channel for A")
                .hasMessageContaining("--map A='B'");
    }
}
