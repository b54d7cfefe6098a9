package dev.busbench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.decode.UartFormat;
import dev.busbench.trace.Edge;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SoftUartTest {
    /** A bit takes 1000 ns. */
    private static final UartFormat FORMAT = UartFormat.of(1e6, 8);

    private final PulledUpWires wires = new PulledUpWires("A", "B");

    /** A character that is not sound is heard as -1. */
    private static List<Integer> listen(UartPort port) {
        List<Integer> heard = new ArrayList<>();
        port.onReceive((value, isSound) -> heard.add(isSound ? value : -1));
        return heard;
    }

    @Test
    void aCharacterGoesOutLowestBitFirstAndIsDoneAfterItsStopBit() {
        List<Long> done = new ArrayList<>();
        wires.sleep(1000);
        wires.uart("A", "B", FORMAT).send(new int[] {0x0D}, () -> done.add(wires.now()));
        wires.sleep(20_000);

        assertThat(wires.trace().signal("B").edges(Edge.EITHER)).containsExactly(1000, 2000, 3000, 4000, 6000, 10_000);
        assertThat(done).containsExactly(11_000L);
    }

    @Test
    void messagesQueueAndAreCopied() {
        List<Integer> heard = listen(wires.uart("B", "A", FORMAT));
        UartPort port = wires.uart("A", "B", FORMAT);
        List<Long> done = new ArrayList<>();
        int[] buffer = {1, 2};
        wires.sleep(1000);
        port.send(buffer, () -> done.add(wires.now()));
        buffer[0] = 3;
        port.send(buffer, () -> done.add(wires.now()));
        wires.sleep(50_000);

        assertThat(heard).containsExactly(1, 2, 3, 2);
        assertThat(done).containsExactly(21_000L, 41_000L);
    }

    @Test
    void twoLinesCarryBothWaysAtOnce() {
        UartFormat nine = UartFormat.of(1e6, 9);
        UartPort near = wires.uart("A", "B", nine);
        UartPort far = wires.uart("B", "A", nine);
        List<Integer> nearHeard = listen(near);
        List<Integer> farHeard = listen(far);
        wires.sleep(1000);
        near.send(new int[] {0x1A5}, () -> {});
        far.send(new int[] {0x05A}, () -> {});
        wires.sleep(20_000);

        assertThat(farHeard).containsExactly(0x1A5);
        assertThat(nearHeard).containsExactly(0x05A);
    }

    @Test
    void onOneLineAPortHearsOthersButNotItself() {
        UartPort near = wires.uart("A", "A", FORMAT);
        UartPort far = wires.uart("A", "A", FORMAT);
        List<Integer> nearHeard = listen(near);
        List<Integer> farHeard = listen(far);
        wires.sleep(1000);
        near.send(new int[] {0x11}, () -> far.send(new int[] {0x22}, () -> {}));
        wires.sleep(30_000);

        assertThat(farHeard).containsExactly(0x11);
        assertThat(nearHeard).containsExactly(0x22);
    }

    @Test
    void aWrongParityAndABreakAreNotSound() {
        List<Integer> heard = listen(wires.uart("B", "A", new UartFormat(1e6, 8, UartFormat.Parity.EVEN, 1, false)));
        wires.sleep(1000);
        wires.uart("A", "B", new UartFormat(1e6, 8, UartFormat.Parity.ODD, 1, false))
                .send(new int[] {0x55}, () -> {});
        wires.sleep(20_000);
        assertThat(heard).containsExactly(-1);

        Pin line = wires.pin("B");
        line.set(false);
        wires.sleep(30_000);
        line.release();
        wires.sleep(20_000);
        assertThat(heard).containsExactly(-1, -1);
    }
}
