package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no profile, a check must not pass on a guess that explains a fault away. */
class CheckGuessesTest {
    @TempDir
    Path folder;

    /** Mode 0 at 1 MHz; the data changes {@code hold} nanoseconds after the clock rises. */
    private Path spi(String dataNames, int bits, int hold) throws IOException {
        StringBuilder text = new StringBuilder("Time [ns],D0,D1," + dataNames + "\n0,0,1,0,0\n");
        Random random = new Random(1);
        String data = "0,0";
        for (int frame = 1; frame <= 30; frame++) {
            long time = frame * 30_000L;
            text.append(time + ",0,0," + data + "\n");
            for (int bit = 0; bit < bits; bit++) {
                time += 1000;
                text.append(time + ",1,0," + data + "\n");
                String next = random.nextInt(2) + "," + random.nextInt(2);
                String early = (time + hold) + ",1,0," + next + "\n" + (time + 500) + ",0,0," + next + "\n";
                String late = (time + 500) + ",0,0," + data + "\n" + (time + hold) + ",0,0," + next + "\n";
                text.append(hold < 500 ? early : late);
                data = next;
            }
            text.append((time + 1500) + ",0,1," + data + "\n");
        }
        return Files.writeString(folder.resolve("spi.csv"), text.append("1000000,0,1," + data + "\n"));
    }

    @Test
    void lowStopBitsAreNotPassedAsANinthDataBit() throws IOException {
        StringBuilder text = new StringBuilder("Time [us],D0\n0,1\n");
        Random random = new Random(1);
        for (int character = 1; character <= 90; character++) {
            int frame = random.nextInt(256) << 1 | (character % 3 == 0 ? 0x400 : 0x600);
            for (int bit = 0; bit <= 10; bit++) {
                text.append(Math.round((character * 14 + bit) * 1e6 / 9600) + "," + (frame >> bit & 1) + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("uart.csv"), text.append("200000,1\n"));

        assertThat(Cli.run("check", file).exits(2).err())
                .contains("confirm --set bits", "--profile uart --map rx=D0 --set baud=9600 --set bits=8");
        Cli.run("check", file, "--set", "bits=8").exits(1);
        Cli.run("check", file, "--set", "BITS=9").exits(0);
        Cli.run("decode", file).exits(0);
    }

    @Test
    void aLostClockPulseIsNotPassedAsAShorterWord() throws IOException {
        Path file = spi("mosi,miso", 7, 520);

        assertThat(Cli.run("check", file).exits(2).err()).contains("--set bits=7", "--set bits=8");
        Cli.run("check", file, "--set", "bits=8").exits(1);
        Cli.run("check", file, "--set", "bits=7").exits(0);
    }

    @Test
    void aShortHoldIsNotPassedAsTheOtherPhase() throws IOException {
        Path file = spi("mosi,miso", 8, 5);

        assertThat(Cli.run("check", file, "--set", "t-hd=50ns").exits(2).err())
                .contains("--set cpha=0 --set t-hd=50ns", "--set cpha=1 --set t-hd=50ns")
                .doesNotContain("mosi from miso");
        Cli.run("check", file, "--set", "t-hd=50ns", "--set", "cpha=0").exits(1);
        Cli.run("check", file, "--set", "t-hd=none").exits(0);
    }

    @Test
    void aLimitNeedsToKnowWhichLineIsMosi() throws IOException {
        Path file = spi("D2,D3", 8, 520);

        assertThat(Cli.run("check", file, "--set", "t-su=20ns", "--set", "cpha=0")
                        .exits(2)
                        .err())
                .contains("--map mosi=D2 --map miso=D3", "--map mosi=D3 --map miso=D2");
        assertThat(Cli.run("check", file, "--set", "t-su=20ns", "--set", "cpha=0", "--map", "mosi=D2")
                        .exits(0)
                        .err())
                .contains("using --profile spi --map clk=D0 --map mosi=D2 --map miso=D3")
                .contains("detection found otherwise: --map clk=D0 --map mosi=D3 --map miso=D2");
        assertThat(Cli.run("check", file, "--map", "mosi=D3").exits(0).err()).doesNotContain("otherwise");
    }
}
