package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.decode.internal.i2c.I2cReceiver;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class I2cTest {
    private static final String WRITE_TO_50 = "S 1010000 0 0";

    /** {@code S} is a start and {@code P} a stop; {@code e} is a 1 after which SDA falls just ahead of SCL.
     * {@code s} is a start with a short hold, {@code u} one with a short set-up, {@code W} one after a long pause, and
     * {@code p} a stop just before SCL falls. */
    private static List<String> decode(String script) {
        return decode(script, 0);
    }

    /** With a {@code skew} below 0, SDA moves that long before SCL falls. */
    private static List<String> decode(String script, int skew) {
        Wave scl = Wave.of("1", 300);
        Wave sda = Wave.of("1", 300 + skew);
        for (char step : script.replace(" ", "").toCharArray()) {
            scl.steps(step == 'x' ? "x" : "0011", step == 'x' ? 400 : 100);
            switch (step) {
                case 's' -> sda.steps("1", 390).steps("0", 10);
                case 'u' -> sda.steps("1", 205).steps("0", 195);
                case 'p' -> sda.steps("0", 390).steps("1", 10);
                case 'W' -> {
                    scl.steps("1", 9000);
                    sda.steps("1", 9300).steps("0", 100);
                }
                case 'S' -> sda.steps("1110", 100);
                case 'P' -> sda.steps("0001", 100);
                case 'e' -> sda.steps("1", 390).steps("0", 10);
                default -> sda.steps(String.valueOf(step), 400);
            }
        }
        return Wave.decode("i2c", Wave.trace(0, "scl sda", scl, sda), "");
    }

    @Property(tries = 100, seed = "4")
    void readsTransfers(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder script = new StringBuilder();
        List<String> sent = new ArrayList<>();
        boolean stopped = true;
        for (int transfer = 0; transfer < 4; transfer++) {
            script.append('S');
            sent.add(stopped ? "start" : "repeat-start");
            int address = random.nextInt(256);
            String direction = address % 2 == 1 ? "read" : "write";
            for (int i = 0, count = 1 + random.nextInt(4); i < count; i++) {
                int value = i == 0 ? address : random.nextInt(256);
                int nack = random.nextInt(2);
                script.append(Wave.binary(value, 8)).append(nack);
                sent.add("%s-%s:%02X".formatted(i == 0 ? "address" : "data", direction, i == 0 ? value / 2 : value));
                sent.add(nack == 1 ? "nack" : "ack");
            }
            stopped = random.nextBoolean();
            if (stopped) {
                script.append('P');
                sent.add("stop");
            }
        }

        assertThat(decode(script.toString())).isEqualTo(sent);
        assertThat(decode(script.toString(), -10)).isEqualTo(sent);
        assertThat(decode(script.toString(), -30)).isEqualTo(sent);
    }

    @Test
    void dataThatTrailsTheRisingClockIsNoCondition() {
        Wave scl = Wave.of("11" + "01".repeat(19) + "11", 200);
        Wave sda = Wave.of("1", 200)
                .steps("0", 410)
                .steps("1010000 0 0 10100101 0", 400)
                .steps("0", 100)
                .steps("1", 400);

        assertThat(Wave.decode("i2c", Wave.trace(0, "scl sda", scl, sda), ""))
                .containsExactly("start", "address-write:50", "ack", "data-write:A5", "ack", "stop");
    }

    @Test
    void aStartNearAClockEdgeIsKeptWhenTheBytesShowIt() {
        for (String start : List.of("s", "u", "W")) {
            String read = start + "1010000 1 0 10100101 1";
            assertThat(String.join(" ", decode(WRITE_TO_50 + read + "P")))
                    .isEqualTo("start address-write:50 ack repeat-start address-read:50 ack data-read:A5 nack stop");
            assertThat(decode(WRITE_TO_50 + read + read))
                    .filteredOn("repeat-start"::equals)
                    .hasSize(2);
            assertThat(decode("S 101" + read + "P"))
                    .startsWith("start", "partial:05", "repeat-start", "address-read:50");
        }
        assertThat(decode(WRITE_TO_50 + "s 1010000 1 0 10100101 1 P", -10))
                .containsSubsequence("repeat-start", "address-read:50", "data-read:A5", "stop");
    }

    @Test
    void theSameEdgesAreABitWhenTheBytesShowThat() {
        assertThat(decode(WRITE_TO_50 + "e 0100101 0 P")).endsWith("ack", "data-write:A5", "ack", "stop");
    }

    @Test
    void aLoneMoveWithALawfulHoldIsAStartThoughItWouldMakeAWholeByte() {
        Wave scl = Wave.of("11" + "01".repeat(19) + "11", 5000);
        Wave sda = Wave.of("1", 5000)
                .steps("0", 5000)
                .steps("1010000 0 0", 10_000)
                .steps("1", 9400)
                .steps("0", 600)
                .steps("0100101 0", 10_000)
                .steps("0", 7500)
                .steps("1", 7500);

        assertThat(Wave.decode("i2c", Wave.trace(0, "scl sda", scl, sda), ""))
                .startsWith("start", "address-write:50", "ack", "repeat-start");
    }

    @Test
    void aStopJustBeforeTheClockFallsIsKept() {
        assertThat(decode(WRITE_TO_50 + "p" + WRITE_TO_50)).containsSequence("ack", "stop", "start");
    }

    @Test
    void aSkewedTransferMayBeOfAnyLength() {
        assertThat(decode(WRITE_TO_50 + "10100101 0".repeat(5000) + "P", -10))
                .hasSize(10_004)
                .containsOnly("start", "address-write:50", "data-write:A5", "ack", "stop");
    }

    @Test
    void aByteThatIsCutShortIsPartial() {
        assertThat(decode(WRITE_TO_50 + "101 P")).endsWith("ack", "partial:05", "stop");
        assertThat(decode(WRITE_TO_50 + "1111111 P")).endsWith("ack", "partial:7F", "stop");
        assertThat(decode(WRITE_TO_50 + "11")).endsWith("ack", "partial:03");
        assertThat(decode("S 101" + WRITE_TO_50))
                .containsExactly("start", "partial:05", "repeat-start", "address-write:50", "ack");
    }

    @Test
    void anAcknowledgeThatBeatsTheClockIsNoStart() {
        assertThat(decode("S 1010000 e 0 P")).containsExactly("start", "address-read:50", "ack", "stop");
    }

    @Test
    void aStartThatMayBeABitOfACutTransferIsUnsyncedAndIsNotJudged() {
        Trace cut = Wave.trace(100, "scl sda", Wave.of("01 01 01 01 11", 100), Wave.of("10 11 00 00 10", 100));
        assertThat(Wave.decode("i2c", cut, ""))
                .containsExactly("start!unsynced", "partial:02!unsynced", "stop", "start");

        List<String> sure = new ArrayList<>();
        cut.stream(new I2cReceiver(word -> sure.add(word.kind())));
        assertThat(sure).containsExactly("start");
    }

    @Test
    void waitsForAStartAtFirstAndAfterAGap() {
        assertThat(decode("0110 P S 11 x 0101" + WRITE_TO_50))
                .containsExactly("start", "partial:03", "start", "address-write:50", "ack");
    }
}
