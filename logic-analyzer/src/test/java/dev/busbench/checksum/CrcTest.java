package dev.busbench.checksum;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CrcTest {
    private static final int[] CHECK = "123456789".chars().toArray();

    @Test
    void givesTheCataloguedCheckValues() {
        assertThat(Crc.plain(8, 0x07, 0).of(CHECK)).isEqualTo(0xF4);
        assertThat(Crc.plain(16, 0x1021, 0xFFFF).of(CHECK)).isEqualTo(0x29B1);
        assertThat(new Crc(16, 0x8005, 0xFFFF, true, true, 0).of(CHECK)).isEqualTo(0x4B37);
        assertThat(new Crc(32, 0x04C11DB7L, 0xFFFFFFFFL, true, true, 0xFFFFFFFFL).of(CHECK))
                .isEqualTo(0xCBF43926L);
    }

    @Test
    void bitsAndBytesAgree() {
        Crc crc = Crc.plain(16, 0x1021, 0xFFFF);
        assertThat(crc.ofBits(0x313233, 24)).isEqualTo(crc.of(0x31, 0x32, 0x33));
    }
}
