package dev.busbench.profiles.declared;

import java.util.Arrays;
import dev.busbench.checksum.Crc;
import dev.busbench.config.internal.Fields;
import java.util.function.Function;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import dev.busbench.input.Names;
import java.util.function.ToLongFunction;
import dev.busbench.config.internal.Yaml;

/**
 * A way to check a frame's bytes.
 *
 * @param isReflected whether it is usually sent with its low byte first
 */
record Checksum(int width, boolean isReflected, ToLongFunction<int[]> function) {
    private static final Map<String, Checksum> NAMED = catalogue();

    /** A name from the catalogue, or a CRC's parameters. */
    static Checksum read(Yaml yaml) {
        if (!yaml.isMapping()) {
            return yaml.as(Checksum::named);
        }
        Fields keys = yaml.fields("width", "polynomial", "init", "reflect-in", "reflect-out", "xor-out");
        int width = keys.get("width").integer(1, Integer.SIZE);
        Function<String, Long> register = Field.number("", width, false, false)::raw;
        return of(new Crc(
                width,
                keys.get("polynomial").as(register),
                keys.get("init", "0", register),
                keys.flag("reflect-in"),
                keys.flag("reflect-out"),
                keys.get("xor-out", "0", register)));
    }

    static Checksum named(String name) {
        return Names.<Map.Entry<String, Checksum>>find("checksum", name, NAMED.entrySet(), Map.Entry::getKey)
                .getValue();
    }

    /** Whether a word that is no type was probably meant as a checksum. */
    static boolean isMeant(String word) {
        return word.toLowerCase(Locale.ROOT).matches(".*(crc|sum|xor).*");
    }

    long of(int... bytes) {
        return function.applyAsLong(bytes) & ((1L << width) - 1);
    }

    private static Checksum of(Crc crc) {
        return new Checksum(crc.width(), crc.reflectOut(), crc::of);
    }

    private static Checksum crc(int width, long polynomial, long init, boolean reflected, long xorOut) {
        return of(new Crc(width, polynomial, init, reflected, reflected, xorOut));
    }

    private static Map<String, Checksum> catalogue() {
        ToLongFunction<int[]> sum = bytes -> Arrays.stream(bytes).sum();
        Map<String, Checksum> all = new LinkedHashMap<>();
        all.put("sum8", new Checksum(8, false, sum));
        all.put("sum16", new Checksum(16, false, sum));
        all.put("negated-sum8", new Checksum(8, false, bytes -> -sum.applyAsLong(bytes)));
        all.put("inverted-sum8", new Checksum(8, false, bytes -> ~sum.applyAsLong(bytes)));
        all.put("xor8", new Checksum(8, false, bytes -> Arrays.stream(bytes).reduce(0, (a, b) -> a ^ b)));
        all.put("crc-8/autosar", crc(8, 0x2F, 0xFF, false, 0xFF));
        all.put("crc-8/bluetooth", crc(8, 0xA7, 0, true, 0));
        all.put("crc-8/cdma2000", crc(8, 0x9B, 0xFF, false, 0));
        all.put("crc-8/dvb-s2", crc(8, 0xD5, 0, false, 0));
        all.put("crc-8/i-432-1", crc(8, 0x07, 0, false, 0x55));
        all.put("crc-8/maxim-dow", crc(8, 0x31, 0, true, 0));
        all.put("crc-8/nrsc-5", crc(8, 0x31, 0xFF, false, 0));
        all.put("crc-8/rohc", crc(8, 0x07, 0xFF, true, 0));
        all.put("crc-8/sae-j1850", crc(8, 0x1D, 0xFF, false, 0xFF));
        all.put("crc-8/smbus", crc(8, 0x07, 0, false, 0));
        all.put("crc-16/arc", crc(16, 0x8005, 0, true, 0));
        all.put("crc-16/dnp", crc(16, 0x3D65, 0, true, 0xFFFF));
        all.put("crc-16/en-13757", crc(16, 0x3D65, 0, false, 0xFFFF));
        all.put("crc-16/genibus", crc(16, 0x1021, 0xFFFF, false, 0xFFFF));
        all.put("crc-16/ibm-3740", crc(16, 0x1021, 0xFFFF, false, 0));
        all.put("crc-16/ccitt-false", crc(16, 0x1021, 0xFFFF, false, 0));
        all.put("crc-16/ibm-sdlc", crc(16, 0x1021, 0xFFFF, true, 0xFFFF));
        all.put("crc-16/x-25", crc(16, 0x1021, 0xFFFF, true, 0xFFFF));
        all.put("crc-16/kermit", crc(16, 0x1021, 0, true, 0));
        all.put("crc-16/maxim-dow", crc(16, 0x8005, 0, true, 0xFFFF));
        all.put("crc-16/mcrf4xx", crc(16, 0x1021, 0xFFFF, true, 0));
        all.put("crc-16/modbus", crc(16, 0x8005, 0xFFFF, true, 0));
        all.put("crc-16/spi-fujitsu", crc(16, 0x1021, 0x1D0F, false, 0));
        all.put("crc-16/umts", crc(16, 0x8005, 0, false, 0));
        all.put("crc-16/usb", crc(16, 0x8005, 0xFFFF, true, 0xFFFF));
        all.put("crc-16/xmodem", crc(16, 0x1021, 0, false, 0));
        all.put("crc-24/openpgp", crc(24, 0x864CFB, 0xB704CE, false, 0));
        all.put("crc-32/bzip2", crc(32, 0x04C11DB7, 0xFFFFFFFFL, false, 0xFFFFFFFFL));
        all.put("crc-32/iscsi", crc(32, 0x1EDC6F41, 0xFFFFFFFFL, true, 0xFFFFFFFFL));
        all.put("crc-32/iso-hdlc", crc(32, 0x04C11DB7, 0xFFFFFFFFL, true, 0xFFFFFFFFL));
        all.put("crc-32/mpeg-2", crc(32, 0x04C11DB7, 0xFFFFFFFFL, false, 0));
        return all;
    }
}
