package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.trace.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanTest {
    private static final String IDLE = "11111111111";
    private static final String ACKED = "1 0 1 1111111";
    private static final CanMessage PLAIN = CanMessage.classic(0x555, 0xA5, 0x55);
    private static final CanMessage FD = new CanMessage(0x42, false, false, true, false, false, 1, new byte[] {0x55});

    private static List<String> decode(String bits) {
        return Wave.decode("can", Wave.trace(0, "can", Wave.of(bits, 2000)), "bitrate=500000");
    }

    private static List<String> then(CanMessage message, String... more) {
        List<String> words = new ArrayList<>(message.words());
        words.addAll(List.of(more));
        return words;
    }

    @Property(tries = 60, seed = "14")
    void readsRandomTrafficAtGivenAndFoundRates(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] pairs = {{125_000, 500_000}, {500_000, 2_000_000}, {500_000, 5_000_000}, {1_000_000, 2_000_000}};
        int[] rates = pairs[random.nextInt(pairs.length)];
        double samplePoint = 0.6 + 0.3 * random.nextDouble();
        int fdShare = random.nextInt(3);
        Wave wave = Wave.of(IDLE, 1e9 / rates[0]);
        List<String> sent = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            CanMessage message = CanMessage.random(random, random.nextInt(2) < fdShare);
            double second = 1e9 * (0.995 + 0.01 * random.nextDouble());
            message.draw(wave, second / rates[0], second / rates[1], samplePoint);
            sent.addAll(then(message, "ack"));
        }
        Trace trace = Wave.trace(1_000_000_000 / rates[1] / (4 + random.nextInt(8)), "can", wave);
        List<String> notes = new ArrayList<>();

        assertThat(Wave.decode("can", trace, "bitrate=" + rates[0] + " data-bitrate=" + rates[1]))
                .isEqualTo(sent);
        assertThat(Wave.decode("can", trace, "", notes::add)).isEqualTo(sent);
        assertThat(notes).contains("bitrate=auto chose " + rates[0]);
        assertThat(notes.contains("data-bitrate=auto chose " + rates[1])).isEqualTo(sent.contains("brs"));
    }

    @Test
    void readsWhatSigrokReads(@TempDir Path folder) throws Exception {
        Random random = new Random(14);
        Wave wave = Wave.of(IDLE, 2000);
        for (int sent = 0; sent < 150; ) {
            CanMessage message = CanMessage.random(random, random.nextBoolean());
            // What sigrok misreads is listed in docs/decoders.md.
            if (message.fd() ? !(message.brs() && message.esi()) : message.dlc() <= (message.remote() ? 0 : 8)) {
                message.draw(wave, 2000, 1000, 0.7).steps(IDLE, 2000);
                sent++;
            }
        }
        Trace trace = Wave.trace(100, "can", wave);
        List<String> theirs = new ArrayList<>();
        Pattern field = Pattern.compile(": (Identifier|Full Identifier|Data byte \\d+): .*0x(\\w+)");
        String stack = "can:can_rx=0:nominal_bitrate=500000:fast_bitrate=1000000";
        for (String line : SigrokPeer.decode(folder, trace, stack, "can=id:full-id:data")) {
            Matcher match = field.matcher(line);
            assertThat(match.find()).as(line).isTrue();
            boolean isFull = match.group(1).startsWith("Full");
            if (isFull) {
                theirs.remove(theirs.size() - 1);
            }
            String form = isFull ? "id:%08X" : match.group(1).startsWith("Data") ? "data:%02X" : "id:%03X";
            theirs.add(form.formatted(Integer.parseInt(match.group(2), 16)));
        }

        assertThat(Wave.decode("can", trace, ""))
                .filteredOn(word -> word.matches("(id|data):.*"))
                .hasSizeGreaterThan(1000)
                .isEqualTo(theirs);
    }

    @Property(tries = 300, seed = "15")
    void aGapOrEitherEndOfTheCaptureInventsNoWord(@ForAll long seed) {
        Random random = new Random(seed);
        CanMessage message = CanMessage.random(random, random.nextBoolean());
        Wave wave = message.draw(Wave.of(IDLE, 2000), 2000, 250, 0.6 + 0.3 * random.nextDouble());
        long from = 22_000 + (long) (random.nextDouble() * (wave.length() - 44_000));
        long to = from + 1 + (long) (random.nextDouble() * (wave.length() - 22_000 - from));
        PLAIN.draw(wave, 2000, 2000, 0);
        String settings = "bitrate=500000" + (random.nextBoolean() ? " data-bitrate=4000000" : "");

        List<String> words = Wave.decode("can", Wave.trace(0, "can", wave.withGap(from, to)), settings);

        List<String> next = then(PLAIN, "ack");
        assertThat(words).endsWith(next.toArray(String[]::new));
        List<String> before = words.subList(0, words.size() - next.size()).stream()
                .filter(word -> !word.startsWith("partial"))
                .toList();
        assertThat(before).isEqualTo(then(message, "ack").subList(0, before.size()));
    }

    @Property(tries = 300, seed = "16")
    void anErrorFlagAnywhereInventsNoWord(@ForAll long seed) {
        Random random = new Random(seed);
        CanMessage message = CanMessage.random(random, false);
        String head = message.wire().substring(0, random.nextInt(message.wire().length()));

        List<String> words = decode(IDLE + head + "0".repeat(6 + random.nextInt(7)) + IDLE);

        int read = words.size() - 2;
        assertThat(words.subList(0, read)).isEqualTo(message.words().subList(0, read));
        assertThat(words.get(read)).matches("error!(stuffing|form)");
        assertThat(words).endsWith("error-flag");
    }

    @Test
    void anErrorFlagInTheDataPhaseIsAtTheNominalRate() {
        CanMessage fast = new CanMessage(0x555, false, false, true, true, false, 2, new byte[] {0x55, 0x55});
        Wave wave = fast.draw(Wave.of(IDLE, 2000), 2000, 500, 0.8);
        wave.steps(fast.wire().substring(0, 16), 2000).steps("1", 1725);
        wave.steps(fast.wire().substring(17, 32), 500).steps("000000" + IDLE, 2000);

        assertThat(Wave.decode("can", Wave.trace(0, "can", wave), ""))
                .isEqualTo(
                        then(fast, "ack", "id:555", "fd", "brs", "dlc:02", "data:55", "error!stuffing", "error-flag"));
    }

    @Test
    void namesEachError() {
        assertThat(decode(IDLE + PLAIN.wire(1, 0) + "1 1 1 000000" + IDLE))
                .satisfies(words -> assertThat(words.get(4)).matches("crc:....!crc"))
                .endsWith("error!crc", "nack", "error-flag");
        assertThat(decode(IDLE + FD.wire(0, 1) + ACKED + IDLE)).endsWith("error!stuff-count", "ack");
        assertThat(decode(IDLE + PLAIN.wire() + "1 1 000000" + IDLE))
                .isEqualTo(then(PLAIN, "nack", "error!ack", "error-flag"));
        assertThat(decode(IDLE + PLAIN.wire() + "1 0 1 110" + IDLE)).isEqualTo(then(PLAIN, "ack", "error!form"));
        assertThat(decode(IDLE + PLAIN.wire().substring(0, 25) + IDLE + IDLE))
                .containsExactly("id:555", "dlc:02", "error!stuffing");
        assertThat(decode(IDLE + PLAIN.wire() + IDLE + IDLE)).isEqualTo(then(PLAIN, "nack"));
    }

    @Test
    void aFlagAfterADelimiterIsAnOverload() {
        assertThat(decode(IDLE + PLAIN.wire() + ACKED + "000000 11111111 1 0000000" + IDLE))
                .isEqualTo(then(PLAIN, "ack", "overload", "overload"));
    }

    @Test
    void anFdAcknowledgeMayBeLateOrLong() {
        for (String ack : List.of("1 1 0", "1 0 0", "1 1 0 0")) {
            assertThat(decode(IDLE + FD.wire() + ack + IDLE)).isEqualTo(then(FD, "ack"));
        }
    }

    @Test
    void aFrameWithNoIdleBusBeforeItCountsIfItsCrcIsRight() {
        assertThat(decode("1" + PLAIN.wire() + ACKED + PLAIN.wire() + ACKED))
                .filteredOn("id:555"::equals)
                .hasSize(2);
        assertThat(decode("1" + PLAIN.wire(1, 0) + ACKED + IDLE)).isEmpty();
    }

    @Test
    void aGlitchStartsNoFrameAndEndlessEdgesDoNotHideTheNext() {
        Wave wave = Wave.of(IDLE, 2000).steps("0", 100).steps("11", 2000);
        PLAIN.draw(wave, 2000, 2000, 0).steps("01".repeat(10_000), 50).steps(IDLE, 2000);
        PLAIN.draw(wave, 2000, 2000, 0);

        assertThat(Wave.decode("can", Wave.trace(0, "can", wave), "bitrate=500000"))
                .filteredOn("ack"::equals)
                .hasSize(2);
    }

    @Test
    void findsAnUnusualRateAndRefusesALineWithNoFrames() {
        List<String> notes = new ArrayList<>();
        Wave.decode("can", Wave.trace(0, "can", PLAIN.draw(Wave.of(IDLE, 3200), 3200, 3200, 0)), "", notes::add);

        assertThat(notes).contains("bitrate=auto chose 312500");
        assertThatThrownBy(() -> Wave.decode("can", Wave.trace(0, "can", Wave.of("10".repeat(200), 1000)), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no frame with a right CRC");
    }
}
