package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.checksum.Crc;
import dev.busbench.checksum.Crcs;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A way to check a frame's bytes.
 *
 * @param isReflected whether it is usually sent with its low byte first
 * @param coversAddress whether it begins with what the transport sent before the frame, as SMBus PEC does
 */
public record Checksum(int width, boolean isReflected, boolean coversAddress, ToLongFunction<int[]> function) {
    private static final Map<String, Checksum> SUMS = sums();

    /** A name from the catalogue, or a CRC's parameters. */
    static Checksum read(Yaml yaml) {
        if (!yaml.isMapping()) {
            return yaml.as(Checksum::named);
        }
        Fields keys = yaml.fields("width", "polynomial", "init", "reflect-in", "reflect-out", "xor-out");
        int width = keys.get("width").integer(1, Integer.SIZE);
        Function<String, Long> register = FrameField.number("", width, Coding.UNSIGNED, false)::raw;
        return of(new Crc(
                width,
                keys.get("polynomial").as(register),
                keys.get("init", "0", register),
                keys.flag("reflect-in"),
                keys.flag("reflect-out"),
                keys.get("xor-out", "0", register)));
    }

    public static Checksum named(String name) {
        if (!name.toLowerCase(Locale.ROOT).matches(".*(sum|xor|fletcher|lrc|pec$).*")) {
            Crc crc = Crcs.named(name);
            if (crc.width() > Integer.SIZE) {
                throw new InputException("a checksum in a profile file has at most 32 bits");
            }
            return of(crc);
        }
        return Names.<Map.Entry<String, Checksum>>find("checksum", name, SUMS.entrySet(), Map.Entry::getKey)
                .getValue();
    }

    /** Whether a word that is no type was probably meant as a checksum. */
    static boolean isMeant(String word) {
        return word.toLowerCase(Locale.ROOT).matches(".*(crc|sum|xor|fletcher|lrc|pec).*");
    }

    public long of(int... bytes) {
        return function.applyAsLong(bytes) & ((1L << width) - 1);
    }

    private static Checksum of(Crc crc) {
        return new Checksum(crc.width(), crc.reflectOut(), false, crc::of);
    }

    private static Map<String, Checksum> sums() {
        ToLongFunction<int[]> sum = bytes -> Arrays.stream(bytes).sum();
        Map<String, Checksum> all = new LinkedHashMap<>();
        all.put("sum8", plain(8, sum));
        all.put("sum16", plain(16, sum));
        all.put("negated-sum8", plain(8, bytes -> -sum.applyAsLong(bytes)));
        all.put("lrc", plain(8, bytes -> -sum.applyAsLong(bytes)));
        all.put("inverted-sum8", plain(8, bytes -> ~sum.applyAsLong(bytes)));
        all.put("xor8", plain(8, bytes -> Arrays.stream(bytes).reduce(0, (a, b) -> a ^ b)));
        // The first is that of RFC 1145 and u-blox, whose simple sum is sent first.
        all.put("fletcher-8", plain(16, bytes -> Short.reverseBytes((short) fletcher(bytes, 256))));
        all.put("fletcher-16", plain(16, bytes -> fletcher(bytes, 255)));
        all.put("smbus-pec", new Checksum(8, false, true, Crc.plain(8, 0x07, 0)::of));
        return all;
    }

    private static Checksum plain(int width, ToLongFunction<int[]> function) {
        return new Checksum(width, false, false, function);
    }

    private static int fletcher(int[] bytes, int modulus) {
        int sum = 0;
        int sumOfSums = 0;
        for (int value : bytes) {
            sum = (sum + value) % modulus;
            sumOfSums = (sumOfSums + sum) % modulus;
        }
        return sumOfSums << Byte.SIZE | sum;
    }
}
