package dev.busbench.profiles.declared.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** An NMEA talker as a slow analyzer records it: off its rate, and cut at any instant of the first and the last sentence. */
class SampledTalkerTest {
    private static final Judge JUDGE = Judge.of(Profiles.read(Path.of("../examples/profiles/nmea-0183.yaml")));
    private static final long SAMPLE = 5_000;
    private static final int SEEDS = 500;
    private static final List<String> SENTENCES = List.of(
            sentence('$', "GNGGA,101500.000,,,,,0,00,,,M,,M,,"),
            sentence('$', "GPTXT,01,01,02,a banner - with spaces: and marks "),
            sentence('$', "PXYZ" + ",12345".repeat(32)),
            sentence('$', "PXYZ1"),
            sentence('!', "AIVDM,1,1,,A,1`?<=>@:;0w,0"));

    private static String sentence(char start, String text) {
        return "%c%s*%02X\r\n".formatted(start, text, text.chars().reduce(0, (a, b) -> a ^ b));
    }

    private static String any(Random random) {
        return SENTENCES.get(random.nextInt(SENTENCES.size()));
    }

    private static void assertVerdict(Verdict due, BiFunction<String, Random, String> change) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Trace trace = record(
                    any(random), any(random) + change.apply(any(random), random) + any(random), any(random), random);
            assertThat(JUDGE.judge(trace).verdict()).as("seed %d", seed).isEqualTo(due);
        }
    }

    private static Trace record(String first, String middle, String last, Random random) {
        String text = first + middle + last;
        double bit = 1e9 / 9600 * random.nextDouble(0.99, 1.01);
        double from = random.nextDouble(10.0 * first.length());
        double to = 10.0 * text.length() - random.nextDouble(10.0 * last.length());
        TraceRecorder recorder = new TraceRecorder(List.of(new Channel("RX", SAMPLE)));
        long time = 0;
        for (int i = (int) from; i < to; i++) {
            time = Math.max(0, (long) Math.ceil((i - from) * bit / SAMPLE)) * SAMPLE;
            recorder.change(time, 0, Level.of(((0x200 | text.charAt(i / 10) << 1) >> (i % 10) & 1) == 1));
        }
        return recorder.traceUntil(time);
    }

    @Test
    void goodSentencesPass() {
        assertVerdict(Verdict.PASS, (sentence, random) -> sentence);
    }

    /** The checksum's digits are spared, as they may be in either case. */
    @Test
    void aFlippedBitFails() {
        assertVerdict(Verdict.FAIL, (sentence, random) -> {
            char[] copy = sentence.toCharArray();
            copy[random.nextInt(sentence.indexOf('*') + 1)] ^= (char) (1 << random.nextInt(Byte.SIZE));
            return new String(copy);
        });
    }

    @Test
    void aLostCharacterFails() {
        assertVerdict(
                Verdict.FAIL,
                (sentence, random) -> new StringBuilder(sentence)
                        .deleteCharAt(random.nextInt(sentence.length()))
                        .toString());
    }

    @Test
    void aLostLineEndFails() {
        assertVerdict(Verdict.FAIL, (sentence, random) -> sentence.strip());
    }
}
