package dev.busbench.checksum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrcsTest {
    /** The published CRC of the text 123456789. */
    private static final String CHECK_VALUES = """
            CRC-4/G-704 7, CRC-5/USB 19, CRC-7/MMC 75, CRC-8/AUTOSAR DF,
            CRC-8/BLUETOOTH 26, CRC-8/CDMA2000 DA, CRC-8/DARC 15, CRC-8/DVB-S2 BC,
            CRC-8/GSM-A 37, CRC-8/HITAG B4, CRC-8/I-432-1 A1, CRC-8/I-CODE 7E,
            CRC-8/LTE EA, CRC-8/MAXIM-DOW A1, CRC-8/MIFARE-MAD 99, CRC-8/NRSC-5 F7,
            CRC-8/OPENSAFETY 3E, CRC-8/ROHC D0, CRC-8/SAE-J1850 4B, CRC-8/SMBUS F4,
            CRC-8/TECH-3250 97, CRC-8/WCDMA 25, CRC-15/CAN 059E, CRC-16/ARC BB3D,
            CRC-16/CDMA2000 4C06, CRC-16/CMS AEE7, CRC-16/DDS-110 9ECF, CRC-16/DECT-R 007E,
            CRC-16/DECT-X 007F, CRC-16/DNP EA82, CRC-16/EN-13757 C2B7, CRC-16/GENIBUS D64E,
            CRC-16/GSM CE3C, CRC-16/IBM-3740 29B1, CRC-16/IBM-SDLC 906E, CRC-16/ISO-IEC-14443-3-A BF05,
            CRC-16/KERMIT 2189, CRC-16/M17 772B, CRC-16/MAXIM-DOW 44C2, CRC-16/MCRF4XX 6F91,
            CRC-16/MODBUS 4B37, CRC-16/PROFIBUS A819, CRC-16/SPI-FUJITSU E5CC, CRC-16/T10-DIF D0DB,
            CRC-16/UMTS FEE8, CRC-16/USB B4C8, CRC-16/XMODEM 31C3, CRC-24/BLE C25A56,
            CRC-24/LTE-A CDE703, CRC-24/OPENPGP 21CF02, CRC-32/AIXM 3010BF7F, CRC-32/AUTOSAR 1697D06A,
            CRC-32/BZIP2 FC891918, CRC-32/CKSUM 765E7680, CRC-32/ISCSI E3069283, CRC-32/ISO-HDLC CBF43926,
            CRC-32/JAMCRC 340BC6D9, CRC-32/MPEG-2 0376E6E7, CRC-64/ECMA-182 6C40DF5F0B497347, CRC-64/XZ 995DC9BBDF1939FA
            """;

    @Test
    void everyCrcGivesItsPublishedCheckValue() {
        List<String[]> rows = Stream.of(CHECK_VALUES.strip().split(",\\s+"))
                .map(row -> row.split(" "))
                .toList();

        assertThat(rows).extracting(row -> row[0]).containsExactlyElementsOf(Crcs.names());
        for (String[] row : rows) {
            assertThat(Crcs.named(row[0]).of("123456789".chars().toArray()))
                    .as(row[0])
                    .isEqualTo(Long.parseUnsignedLong(row[1], 16));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "crc16_modbus, CRC-16/MODBUS",
        "CRC32, CRC-32/ISO-HDLC",
        "crc-16/ccitt-false, CRC-16/IBM-3740",
        "CRC-16/X25, CRC-16/IBM-SDLC",
        "crc32c, CRC-32/ISCSI"
    })
    void takesAliasesAndOtherSpellings(String typed, String name) {
        assertThat(Crcs.named(typed)).isEqualTo(Crcs.named(name));
    }

    @ParameterizedTest
    @CsvSource({
        "CRC-16/MODBSU, did you mean 'CRC-16/MODBUS'?",
        "CRC-16/CCITT, for several CRCs",
        "whirlpool, Known: CRC-4/G-704"
    })
    void refusesWhatItWouldHaveToGuess(String typed, String message) {
        assertThatThrownBy(() -> Crcs.named(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
