package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ws281xTest {
    /** The high times of a 0 and a 1, and the period. */
    private static final int[] WS2812B = {400, 800, 1250};

    private static final int[][] CHIPS = {WS2812B, {350, 700, 1250}, {300, 600, 1200}, {500, 1200, 2500}};

    private static Wave send(Wave wave, int[] chip, long value, int bits) {
        for (char bit : Wave.binary(value, bits).toCharArray()) {
            wave.steps("1", chip[bit - '0']).steps("0", chip[2] - chip[bit - '0']);
        }
        return wave;
    }

    private static List<String> frames(Wave wave, int[] chip, Random random, int count) {
        List<String> sent = new ArrayList<>();
        for (int frame = 0; frame < count; frame++) {
            for (int led = random.nextInt(6); led >= 0; led--) {
                int red = random.nextInt(256);
                int green = random.nextInt(256);
                int blue = random.nextInt(256);
                send(wave, chip, green << 16 | red << 8 | blue, 24);
                sent.add("rgb:%02X%02X%02X".formatted(red, green, blue));
            }
            wave.steps("0", 51_000);
            sent.add("reset");
        }
        return sent;
    }

    private static Wave idle() {
        return Wave.of("0", 60_000);
    }

    private static List<String> decode(Wave wave, String settings) {
        return Wave.decode("ws281x", Wave.trace(20, "din", wave), settings);
    }

    @Property(tries = 50, seed = "14")
    void readsRandomFramesOfEachChip(@ForAll long seed) {
        Random random = new Random(seed);
        Wave wave = idle();
        List<String> sent = frames(wave, CHIPS[random.nextInt(CHIPS.length)], random, 3);

        assertThat(decode(wave, "")).isEqualTo(sent);
    }

    @Test
    void readsWhatSigrokReads(@TempDir Path folder) throws Exception {
        Wave wave = idle();
        frames(wave, WS2812B, new Random(14), 20);
        Trace trace = Wave.trace(100, "din", wave);

        List<String> theirs = SigrokPeer.decode(folder, trace, "rgb_led_ws281x:din=0", "rgb_led_ws281x=rgb:reset");

        assertThat(Wave.decode("ws281x", trace, ""))
                .hasSizeGreaterThan(60)
                .isEqualTo(theirs.stream()
                        .map(line -> line.contains("#")
                                ? "rgb:" + line.substring(line.indexOf('#') + 1).toUpperCase(Locale.ROOT)
                                : "reset")
                        .toList());
    }

    @Property(tries = 200, seed = "15")
    void aGapOrEitherEndOfTheCaptureInventsNoWord(@ForAll long seed) {
        Random random = new Random(seed);
        Wave wave = idle();
        List<String> first = frames(wave, WS2812B, random, 1);
        long to = random.nextLong(61_000, (long) wave.length() - 52_000);
        long from = random.nextLong(1, to);
        List<String> second = frames(wave, WS2812B, random, 1);

        List<String> words = Wave.decode("ws281x", Wave.trace(0, "din", wave.withGap(from, to)), "");

        assertThat(words).endsWith("reset", second.toArray(String[]::new));
        List<String> before = words.subList(0, words.size() - second.size() - 1).stream()
                .filter(word -> !word.startsWith("partial"))
                .toList();
        assertThat(before).isEqualTo(first.subList(0, before.size()));
    }

    @Test
    void putsTheColoursInOrder() {
        assertThat(decode(send(idle(), WS2812B, 0x112233, 24), "order=brg")).containsExactly("rgb:223311");
        assertThat(decode(send(idle(), WS2812B, 0x11223344, 32), "order=grbw")).containsExactly("rgbw:22113344");
    }

    @Test
    void marksWhatIsInDoubt() {
        assertThat(decode(send(Wave.of("0", 10_000), WS2812B, 1, 24), "")).containsExactly("rgb:000001!unsynced");
        assertThat(decode(send(idle(), new int[] {540, 900, 1300}, 1, 24), "")).containsExactly("rgb:000001!marginal");
        assertThat(decode(send(idle(), WS2812B, 5, 3).steps("0", 60_000), "")).containsExactly("partial:05", "reset");
        assertThat(decode(send(idle().steps("10", 9000), WS2812B, 1, 24), "")).containsExactly("error!timing");
    }
}
