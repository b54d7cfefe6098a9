package dev.busbench.format.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RunInflaterTest {

    private static byte[] deflate(byte[] content, int level) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(level, true);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
            out.write(content);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    @Property(tries = 80, seed = "1")
    void undoesWhatZlibDoes(
            @ForAll long seed, @ForAll @IntRange(max = 9) int level, @ForAll @IntRange(min = 1, max = 128) int unit)
            throws IOException {
        Random random = new Random(seed);
        byte[] content = new byte[random.nextInt(random.nextBoolean() ? 100 : 600_000)];
        for (int at = 0; at < content.length; ) {
            int[] distances = {1, unit, unit, 2 * unit, unit + 1, 1 + random.nextInt(33_000)};
            int distance = distances[random.nextInt(distances.length)];
            for (int noise = random.nextInt(300); noise > 0 && at < content.length; noise--) {
                content[at++] = (byte) (random.nextGaussian() * 9);
            }
            for (int run = random.nextInt(1 << random.nextInt(18));
                    run > 0 && at >= distance && at < content.length;
                    run--) {
                content[at] = content[at - distance];
                at++;
            }
        }

        assertThat(Arrays.mismatch(Inflating.inflate(deflate(content, level), unit), content))
                .isEqualTo(-1);
    }

    @Test
    void skipsNearlyAllOfAnIdleStretch() throws IOException {
        byte[] packed = deflate(new byte[1_000_000], 6);
        RunInflater inflater = new RunInflater(new ByteArrayInputStream(packed)::read, 2, new byte[RunInflater.WINDOW]);
        long skipped = 0;
        while (inflater.read(new byte[1000], 0, 1000) >= 0) {
            skipped += inflater.skipRepeats(new CRC32());
        }

        assertThat(skipped).isGreaterThan(990_000);
    }

    @Test
    void noticesEveryCut() throws IOException {
        byte[] packed = deflate(new byte[100_000], 6);
        for (int length = 0; length < packed.length; length++) {
            byte[] cut = Arrays.copyOf(packed, length);
            assertThatThrownBy(() -> Inflating.inflate(cut, 1)).isInstanceOf(IOException.class);
        }
    }
}
