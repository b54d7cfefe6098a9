package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.decode.internal.spi.SpiShifter;
import dev.busbench.decode.internal.spi.SpiWord;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpiTest {

    private static List<String> decode(String clk, String mosi, String cs) {
        return Wave.decode(
                "spi", Wave.trace(0, "clk mosi cs", Wave.of(clk, 10), Wave.of(mosi, 10), Wave.of(cs, 10)), "bits=2");
    }

    @Property(tries = 200, seed = "3")
    void readsEveryModeWidthAndOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int cpol = random.nextInt(2);
        int cpha = random.nextInt(2);
        int bits = 1 + random.nextInt(64);
        boolean lsb = random.nextBoolean();
        Wave[] data = {Wave.of("0", 20 + 10 * cpha), Wave.of("0", 20 + 10 * cpha)};
        List<String> sent = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            long value = random.nextLong() >>> (64 - bits);
            String levels = Wave.binary(value, bits);
            data[i % 2].steps(lsb ? Wave.reversed(levels) : levels, 20);
            sent.add(((i % 2 == 0 ? "mosi" : "miso") + ":%0" + Math.max(2, (bits + 3) / 4) + "X").formatted(value));
        }
        String clock = "00" + "01".repeat(3 * bits) + "00";
        Wave clk = Wave.of(cpol == 1 ? Wave.inverted(clock) : clock, 10);
        Wave cs = Wave.of("0" + "1".repeat(6 * bits + 2) + "0", 10);
        String settings =
                "cs-active=high cpol=%d cpha=%d bits=%d order=%s".formatted(cpol, cpha, bits, lsb ? "lsb" : "msb");

        assertThat(Wave.decode("spi", Wave.trace(0, "clk mosi miso cs", clk, data[0], data[1], cs), settings))
                .isEqualTo(sent);
        assertThat(Wave.decode("spi", Wave.trace(0, "clk mosi miso", clk, data[0], data[1]), settings))
                .isEqualTo(sent);
    }

    @Test
    void deselectingCutsAWordAndSilencesTheClock() {
        assertThat(decode("010 010 0101", "111 111 1100", "000 111 0000")).containsExactly("partial:01", "mosi:02");
    }

    private static List<String> decode(String mode, Wave clk, Wave mosi, Wave cs) {
        return Wave.decode("spi", Wave.trace(0, "clk mosi cs", clk, mosi, cs), "bits=2 " + mode);
    }

    @Test
    void aClockThatIdlesOnlyUnderTheSelectAddsNoBit() {
        for (int skew : new int[] {-5, 0, 5}) {
            Wave cs = Wave.of("1", 100 - skew).steps("0", 600 + 2 * skew).steps("1", 100);
            Wave mosi = Wave.of("0 1110 000", 100);
            for (String mode : List.of("cpha=0", "cpha=1")) {
                Wave data = mode.equals("cpha=0") ? mosi : Wave.of("00 1100 00", 100);
                Wave high = Wave.of("0 1 0101 1 0", 100);
                Wave low = Wave.of("1 0 1010 0 1", 100);
                assertThat(decode(mode + " cpol=1", high, data, cs)).containsExactly("mosi:02");
                assertThat(decode(mode + " cpol=0", low, data, cs)).containsExactly("mosi:02");
            }
        }
    }

    @Test
    void aBitThatSharesAnInstantWithTheSelectCounts() {
        Wave mosi = Wave.of("1 1100 0", 100);
        assertThat(decode("cpha=1", Wave.of("0 1010 0", 100), mosi, Wave.of("1 0001 1", 100)))
                .containsExactly("mosi:02");
        assertThat(decode("cpha=0", Wave.of("0 1010 0", 100), mosi, Wave.of("1 0001 1", 100)))
                .containsExactly("mosi:02");
    }

    @Test
    void aFirstPulseThatBeganBeforeTheSelectCounts() {
        assertThat(decode("cpha=1", Wave.of("1 1010 0", 100), Wave.of("1 1100 0", 100), Wave.of("1 0000 1", 100)))
                .containsExactly("mosi:02");
    }

    @Test
    void wordsAfterAGapAreUnsyncedUntilTheNextSelect() {
        assertThat(decode("010 x 01010 0 01010", "1", "000 0 00000 1 00000"))
                .containsExactly("partial:01", "mosi:03!unsynced", "mosi:03");
    }

    @Test
    void saysSoWhenTheSelectLineIsNotConnected() {
        Wave line = Wave.of("01010", 10);
        List<String> notes = new ArrayList<>();
        Wave.decode("spi", Wave.trace(0, "clk mosi cs", line, line, line), "", notes::add);
        assertThat(notes).isEmpty();
        Wave.decode("spi", Wave.trace(0, "clk mosi nCS", line, line, line), "", notes::add);
        assertThat(notes).singleElement().asString().contains("--map cs=");
    }

    @Test
    void marksDataThatHadNoLevel() {
        assertThat(decode("01010", "11zzz", "0")).containsExactly("mosi:02!unknown");
    }

    @Test
    void aWordRunsFromItsFirstClockEdgeToItsLast() {
        List<SpiWord> read = new ArrayList<>();
        SpiShifter shifter = new SpiShifter(SpiFormat.MODE_0, read::add);
        for (int edge = 1; edge <= 16; edge++) {
            shifter.clock(10L * edge, edge % 2 == 1, Level.HIGH, Level.LOW);
        }

        assertThat(read).containsExactly(new SpiWord(10, 160, 140, 8, 0xFF, 0, true, true));
    }
}
