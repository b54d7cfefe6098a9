package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.Names;
import dev.busbench.receive.LineReceiver;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UartTest {
    private static final String IDLE = "1".repeat(12);
    private static final String A = "0 10000010 1";
    private static final double BIT = 100_000;

    private static List<String> decode(Wave line, String settings) {
        return Wave.decode("uart", Wave.trace(0, "rx", line), "baud=10000 " + settings);
    }

    private static List<String> decode(String bits) {
        return decode(Wave.of(bits, BIT), "");
    }

    private static String frame(int value, int bits, String parity) {
        int ones = Integer.bitCount(value);
        Map<String, String> parities =
                Map.of("none", "", "even", "" + ones % 2, "odd", "" + (ones + 1) % 2, "mark", "1", "space", "0");
        return "0" + Wave.reversed(Wave.binary(value, bits)) + parities.get(parity) + "1";
    }

    @Property(tries = 200, seed = "1")
    void readsEveryFormatFromASenderThatIsThreePercentOff(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 5 + random.nextInt(5);
        UartFormat.Parity parity = UartFormat.Parity.values()[random.nextInt(5)];
        boolean invert = random.nextBoolean();
        UartFormat format = new UartFormat(10_000, bits, parity, 1, invert);
        UnaryOperator<String> wire = invert ? Wave::inverted : UnaryOperator.identity();
        double bit = BIT * random.nextDouble(0.97, 1.03);
        Wave line = Wave.of(wire.apply(IDLE), bit);
        List<String> sent = new ArrayList<>();
        for (int value : random.ints(20, 0, 1 << bits).toArray()) {
            String levels = wire.apply(frame(value, bits, Names.of(parity)));
            line.steps(levels, bit).hold(Level.of(!invert), random.nextInt(2) * random.nextDouble(3 * bit));
            sent.add((bits > 8 ? "rx:%03X" : "rx:%02X").formatted(value));
            for (int i = 0; i <= format.stopIndex(); i++) {
                assertThat(format.isHigh(value, i)).isEqualTo(levels.charAt(i) == '1');
            }
        }
        String settings = "baud=10000 bits=" + bits + " parity=" + parity + " invert=" + invert;

        assertThat(Wave.decode("uart", Wave.trace(5000, "rx", line), settings)).isEqualTo(sent);
    }

    @Property(tries = 100, seed = "2")
    void findsTheBaudRateDespiteGlitches(@ForAll long seed) {
        Random random = new Random(seed);
        int baud = List.of(1200, 9600, 31_250, 115_200, 921_600).get(random.nextInt(5));
        double bit = 1e9 / baud;
        Wave line = Wave.of(IDLE, bit);
        for (int i = 0; i < 40; i++) {
            line.steps(frame(random.nextInt(256), 8, "none"), bit);
            if (i % 8 == 0) {
                line.steps("1", bit).steps("0", bit / 8).steps("1", bit * random.nextDouble(1, 20));
            }
        }
        List<String> notes = new ArrayList<>();
        Trace trace = Wave.trace(Math.round(bit / random.nextDouble(5, 30)), "rx", line);

        assertThat(Wave.decode("uart", trace, "baud=auto", notes::add)).hasSize(40);
        assertThat(notes).contains("baud=auto chose " + baud);
    }

    @Test
    void threeSamplesABitAreEnoughWhenThePeriodIsNoWholeNanosecond() {
        // A fast sender at 4 Mbaud, sampled at 12 MHz: its start bit has only two samples.
        String samples = "1".repeat(40) + "00" + "111000".repeat(4) + "1".repeat(40);
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.sampled("rx", 1e3 / 12)));
        for (int i = 0; i < samples.length(); i++) {
            recorder.change(Math.round((i + 1) * 1e3 / 12), 0, Level.of(samples.charAt(i) == '1'));
        }
        assertThat(Wave.decode("uart", recorder.trace(), "baud=4000000")).containsExactly("rx:55");
    }

    @Test
    void aSilentLineHasNoBaudRate() {
        assertThatThrownBy(() -> Wave.decode("uart", Wave.trace(0, "rx", Wave.of(IDLE, BIT)), "baud=auto"))
                .hasMessageContaining("found no characters");
    }

    @Test
    void measuresTheBaudError() {
        List<String> notes = new ArrayList<>();
        Wave.decode("uart", Wave.trace(0, "rx", Wave.of(IDLE + A + A, 1e9 / 10_200)), "baud=10000", notes::add);

        assertThat(notes).containsExactly("rx: measured 10200 baud, +2 % from 10000");
    }

    @Test
    void aBreakIsNoZero() {
        assertThat(decode(IDLE + "0".repeat(25) + "1" + A + "0 00000000 1")).containsExactly("break", "rx:41", "rx:00");
    }

    @Test
    void aCaptureThatStartsInAStartBitIsBackInStepAfterThePause() {
        Wave line = Wave.of("0", BIT / 3).steps("10000010 1" + IDLE + A, BIT);

        assertThat(decode(line, "")).containsExactly("rx:D0!unsynced", "rx:41");
    }

    @Test
    void aDriverTurnOffGlitchIsNoCharacter() {
        Wave line = Wave.of(IDLE + A, BIT).steps("0", BIT * 0.4).steps("1" + A, BIT);

        assertThat(decode(line, "")).containsExactly("rx:41", "rx:41");
    }

    @Test
    void marksParityAndFramingErrors() {
        assertThat(decode(Wave.of(IDLE + "0 10000010 1 1" + "0 10000010 0 0" + IDLE, BIT), "parity=even"))
                .containsExactly("rx:41!parity", "rx:41!framing");
    }

    @Test
    void aGapOrTheEndCutsACharacter() {
        assertThat(decode(IDLE + "0 101 xx" + IDLE + A + "0 11")).containsExactly("partial:05", "rx:41", "partial:03");
        assertThat(decode(IDLE + "0 10000010")).containsExactly("rx:41");
    }

    @Test
    void anUndrivenLineIsIdle() {
        assertThat(decode("zz" + A + "zz" + A)).containsExactly("rx:41", "rx:41");
    }

    @Test
    void aLongBreakStaysAheadOfTheOtherDirection() {
        Trace trace = Wave.trace(0, "rx tx", Wave.of("1" + "0".repeat(40) + "1", BIT), Wave.of("11" + A + A, BIT));

        assertThat(Wave.decode("uart", trace, "baud=10000")).containsExactly("break", "tx:41", "tx:41");
    }

    @Test
    void aLiveReceiverFinishesAtItsDeadline() {
        List<UartCharacter> read = new ArrayList<>();
        UartReceiver receiver = new UartReceiver(UartFormat.of(10_000, 8), 0, read::add);
        receiver.change(0, Level.HIGH);
        receiver.change(1000, Level.LOW);
        receiver.change(103_000, Level.HIGH);
        receiver.advanceTo(receiver.deadline() - 1);
        assertThat(read).isEmpty();

        receiver.advanceTo(receiver.deadline());
        assertThat(read).containsExactly(new UartCharacter(1000, 1_001_000, 0xFF, Set.of(), 102_000, 1));
        assertThat(receiver.deadline()).isEqualTo(LineReceiver.NEVER);
    }
}
