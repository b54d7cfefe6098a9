package dev.busbench.checksum;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.List;
import java.util.Locale;

/** The common CRCs, by the names that Greg Cook's catalogue of parametrised CRC algorithms gives them. */
public final class Crcs {
    private static final List<Entry> CATALOGUE = List.of(
            reflected(4, 0x3, 0, 0, "CRC-4/G-704", "CRC-4/ITU"),
            reflected(5, 0x05, 0x1F, 0x1F, "CRC-5/USB"),
            straight(7, 0x09, 0, 0, "CRC-7/MMC", "CRC-7"),
            straight(8, 0x2F, 0xFF, 0xFF, "CRC-8/AUTOSAR"),
            reflected(8, 0xA7, 0, 0, "CRC-8/BLUETOOTH"),
            straight(8, 0x9B, 0xFF, 0, "CRC-8/CDMA2000"),
            reflected(8, 0x39, 0, 0, "CRC-8/DARC"),
            straight(8, 0xD5, 0, 0, "CRC-8/DVB-S2"),
            straight(8, 0x1D, 0, 0, "CRC-8/GSM-A"),
            straight(8, 0x1D, 0xFF, 0, "CRC-8/HITAG"),
            straight(8, 0x07, 0, 0x55, "CRC-8/I-432-1", "CRC-8/ITU"),
            straight(8, 0x1D, 0xFD, 0, "CRC-8/I-CODE"),
            straight(8, 0x9B, 0, 0, "CRC-8/LTE"),
            reflected(8, 0x31, 0, 0, "CRC-8/MAXIM-DOW", "CRC-8/MAXIM", "CRC-8/DALLAS"),
            straight(8, 0x1D, 0xC7, 0, "CRC-8/MIFARE-MAD"),
            straight(8, 0x31, 0xFF, 0, "CRC-8/NRSC-5", "CRC-8/SENSIRION"),
            straight(8, 0x2F, 0, 0, "CRC-8/OPENSAFETY"),
            reflected(8, 0x07, 0xFF, 0, "CRC-8/ROHC"),
            straight(8, 0x1D, 0xFF, 0xFF, "CRC-8/SAE-J1850"),
            straight(8, 0x07, 0, 0, "CRC-8/SMBUS", "CRC-8"),
            reflected(8, 0x1D, 0xFF, 0, "CRC-8/TECH-3250", "CRC-8/AES", "CRC-8/EBU"),
            reflected(8, 0x9B, 0, 0, "CRC-8/WCDMA"),
            straight(15, 0x4599, 0, 0, "CRC-15/CAN", "CRC-15"),
            reflected(16, 0x8005, 0, 0, "CRC-16/ARC", "CRC-16", "CRC-16/LHA"),
            straight(16, 0xC867, 0xFFFF, 0, "CRC-16/CDMA2000"),
            straight(16, 0x8005, 0xFFFF, 0, "CRC-16/CMS"),
            straight(16, 0x8005, 0x800D, 0, "CRC-16/DDS-110"),
            straight(16, 0x0589, 0, 0x1, "CRC-16/DECT-R"),
            straight(16, 0x0589, 0, 0, "CRC-16/DECT-X"),
            reflected(16, 0x3D65, 0, 0xFFFF, "CRC-16/DNP"),
            straight(16, 0x3D65, 0, 0xFFFF, "CRC-16/EN-13757"),
            straight(16, 0x1021, 0xFFFF, 0xFFFF, "CRC-16/GENIBUS", "CRC-16/EPC"),
            straight(16, 0x1021, 0, 0xFFFF, "CRC-16/GSM"),
            straight(16, 0x1021, 0xFFFF, 0, "CRC-16/IBM-3740", "CRC-16/CCITT-FALSE", "CRC-16/AUTOSAR"),
            reflected(16, 0x1021, 0xFFFF, 0xFFFF, "CRC-16/IBM-SDLC", "CRC-16/X-25", "CRC-16/ISO-HDLC"),
            reflected(16, 0x1021, 0xC6C6, 0, "CRC-16/ISO-IEC-14443-3-A", "CRC-A"),
            reflected(16, 0x1021, 0, 0, "CRC-16/KERMIT", "CRC-16/CCITT-TRUE"),
            straight(16, 0x5935, 0xFFFF, 0, "CRC-16/M17"),
            reflected(16, 0x8005, 0, 0xFFFF, "CRC-16/MAXIM-DOW", "CRC-16/MAXIM"),
            reflected(16, 0x1021, 0xFFFF, 0, "CRC-16/MCRF4XX"),
            reflected(16, 0x8005, 0xFFFF, 0, "CRC-16/MODBUS", "MODBUS"),
            straight(16, 0x1DCF, 0xFFFF, 0xFFFF, "CRC-16/PROFIBUS"),
            straight(16, 0x1021, 0x1D0F, 0, "CRC-16/SPI-FUJITSU", "CRC-16/AUG-CCITT"),
            straight(16, 0x8BB7, 0, 0, "CRC-16/T10-DIF"),
            straight(16, 0x8005, 0, 0, "CRC-16/UMTS", "CRC-16/BUYPASS"),
            reflected(16, 0x8005, 0xFFFF, 0xFFFF, "CRC-16/USB"),
            straight(16, 0x1021, 0, 0, "CRC-16/XMODEM", "XMODEM", "CRC-16/ZMODEM"),
            reflected(24, 0x00065B, 0x555555, 0, "CRC-24/BLE"),
            straight(24, 0x864CFB, 0, 0, "CRC-24/LTE-A", "CRC-24Q"),
            straight(24, 0x864CFB, 0xB704CE, 0, "CRC-24/OPENPGP", "CRC-24"),
            straight(32, 0x814141ABL, 0, 0, "CRC-32/AIXM", "CRC-32Q"),
            reflected(32, 0xF4ACFB13L, 0xFFFFFFFFL, 0xFFFFFFFFL, "CRC-32/AUTOSAR"),
            straight(32, 0x04C11DB7L, 0xFFFFFFFFL, 0xFFFFFFFFL, "CRC-32/BZIP2"),
            straight(32, 0x04C11DB7L, 0, 0xFFFFFFFFL, "CRC-32/CKSUM", "CRC-32/POSIX"),
            reflected(32, 0x1EDC6F41L, 0xFFFFFFFFL, 0xFFFFFFFFL, "CRC-32/ISCSI", "CRC-32C", "CRC-32/CASTAGNOLI"),
            reflected(32, 0x04C11DB7L, 0xFFFFFFFFL, 0xFFFFFFFFL, "CRC-32/ISO-HDLC", "CRC-32"),
            reflected(32, 0x04C11DB7L, 0xFFFFFFFFL, 0, "CRC-32/JAMCRC"),
            straight(32, 0x04C11DB7L, 0xFFFFFFFFL, 0, "CRC-32/MPEG-2"),
            straight(64, 0x42F0E1EBA9EA3693L, 0, 0, "CRC-64/ECMA-182"),
            reflected(64, 0x42F0E1EBA9EA3693L, 0xFFFFFFFFFFFFFFFFL, 0xFFFFFFFFFFFFFFFFL, "CRC-64/XZ"));

    private Crcs() {}

    /**
     * The CRC with a name or a common alias. Letter case and punctuation do not count: {@code crc16_modbus} is
     * {@code CRC-16/MODBUS}.
     *
     * @throws InputException with the nearest name, if there is none, or if the name is in use for several CRCs
     */
    public static Crc named(String name) {
        String wanted = fold(name);
        for (Entry entry : CATALOGUE) {
            if (entry.names().stream().map(Crcs::fold).anyMatch(wanted::equals)) {
                return entry.crc();
            }
        }
        if (wanted.matches("(crc(16)?)?ccitt")) {
            throw new InputException("data sheets use " + Names.quote(name) + " for several CRCs; choose"
                    + " CRC-16/IBM-3740 (starts at 0xFFFF), CRC-16/XMODEM (starts at 0) or CRC-16/KERMIT (reflected)");
        }
        List<String> spellings =
                CATALOGUE.stream().flatMap(entry -> entry.names().stream()).toList();
        throw new InputException("unknown CRC " + Names.quote(name)
                + Names.nearest(name, spellings)
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(". Known: " + String.join(", ", names())));
    }

    /** Each CRC's own name, without the aliases. */
    public static List<String> names() {
        return CATALOGUE.stream().map(entry -> entry.names().get(0)).toList();
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_/\\s]", "");
    }

    private static Entry straight(int width, long polynomial, long init, long xorOut, String... names) {
        return new Entry(List.of(names), new Crc(width, polynomial, init, false, false, xorOut));
    }

    private static Entry reflected(int width, long polynomial, long init, long xorOut, String... names) {
        return new Entry(List.of(names), new Crc(width, polynomial, init, true, true, xorOut));
    }

    private record Entry(List<String> names, Crc crc) {}
}
