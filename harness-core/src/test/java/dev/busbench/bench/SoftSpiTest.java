package dev.busbench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.internal.SoftSpiSlave;
import dev.busbench.trace.Edge;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftSpiTest {
    private final PulledUpWires wires = new PulledUpWires("SCLK", "MOSI", "MISO", "SS");
    private final List<int[]> answers = new ArrayList<>();

    private static SpiSetup setup(int mode) {
        return new SpiSetup("SCLK", "MOSI", "MISO", "SS", mode, 1e6);
    }

    private long[] clockEdges(Edge edge) {
        return wires.trace().signal("SCLK").edges(edge);
    }

    @ParameterizedTest
    @CsvSource({"0, false, true", "1, false, false", "2, true, false", "3, true, true"})
    void eachModeHasItsIdleLevelAndItsSamplingEdge(int mode, boolean idlesHigh, boolean samplesOnRise) {
        SpiPort port = wires.spi(setup(mode));
        Pin clock = wires.pin("SCLK");
        Pin data = wires.pin("MOSI");
        StringBuilder bits = new StringBuilder();
        clock.onChange((time, high) -> bits.append(high != samplesOnRise ? "" : data.isHigh() ? "1" : "0"));
        assertThat(clock.isHigh()).isEqualTo(idlesHigh);
        port.transfer(new int[] {0xC5}, 0, answers::add);
        wires.sleep(20_000);

        assertThat(bits).hasToString("11000101");
        assertThat(clock.isHigh()).isEqualTo(idlesHigh);
        assertThat(wires.pin("SS").isHigh()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theSlaveSendsWhatIsLoadedAndThenTheByteBefore(int mode) {
        SpiPort port = wires.spi(setup(mode));
        List<Integer> heard = new ArrayList<>();
        new SoftSpiSlave(wires, setup(mode), heard::add).load(0x3C);
        port.transfer(new int[] {0xA5, 0x01}, 0, answers::add);
        port.transfer(new int[] {0xF0}, 0, answers::add);
        wires.sleep(50_000);

        assertThat(heard).containsExactly(0xA5, 0x01, 0xF0);
        assertThat(answers).containsExactly(new int[] {0x3C, 0xA5}, new int[] {0x01});
    }

    @Test
    void theGapComesBetweenBytesAndANewRateHoldsFromTheNextTransfer() {
        SpiPort port = wires.spi(setup(3));
        port.transfer(new int[] {0, 0}, 7000, answers::add);
        port.setRate(250e3);
        port.transfer(new int[] {0}, 0, answers::add);
        wires.sleep(100_000);

        long[] edges = clockEdges(Edge.EITHER);
        assertThat(edges).hasSize(48);
        assertThat(edges[15] - edges[0]).isEqualTo(15 * 500);
        assertThat(edges[16] - edges[15]).isEqualTo(7000);
        assertThat(edges[31] - edges[16]).isEqualTo(15 * 500);
        assertThat(edges[47] - edges[32]).isEqualTo(15 * 2000);
    }
}
