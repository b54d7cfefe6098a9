package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HysteresisTest {
    private Path file;

    /** A good UART whose every edge chatters around 1.65 V. */
    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("Time [ns],rx (V)\n0,3.3\n");
        Random random = new Random(1);
        int last = 1;
        for (int character = 1; character <= 40; character++) {
            int frame = random.nextInt(256) << 1 | 0x200;
            for (int bit = 0; bit < 10; bit++) {
                long time = Math.round((character * 10 + bit) * 1e9 / 9600);
                int level = frame >> bit & 1;
                if (level != last) {
                    text.append(time + (level == 1 ? ",1.7\n" : ",1.6\n"));
                    text.append((time + 100) + (level == 1 ? ",1.6\n" : ",1.7\n"));
                    text.append((time + 200) + "," + level * 3.3 + "\n");
                }
                last = level;
            }
        }
        file = Files.writeString(folder.resolve("scope.csv"), text.append("50000000,3.3\n"));
    }

    @Test
    void onlyAStandardBusHasItByDefault() throws IOException {
        int clean = edges("--hysteresis=165mV");

        assertThat(edges("--glitch=1ns")).isEqualTo(3 * clean);
        assertThat(edges("--detect")).isEqualTo(clean);
    }

    @Test
    void chatterSpoilsACheckOnlyWithoutIt() {
        assertThat(Cli.run("check", file, "--threshold=1.65V", "--profile=uart", "--map=rx=rx", "--set=baud=9600")
                        .exits(0)
                        .err())
                .contains("--hysteresis 0.165V");
        Cli.run(
                        "check",
                        file,
                        "--threshold=1.65V",
                        "--profile=uart",
                        "--map=rx=rx",
                        "--set=baud=9600",
                        "--hysteresis=0")
                .exits(4);
    }

    @Test
    void itNeedsAThresholdAndIsNotNegative() {
        assertThat(Cli.run("info", file, "--hysteresis=1V").exits(2).err()).contains("needs a --threshold");
        assertThat(Cli.run("info", file, "--threshold=1V", "--hysteresis=-1V")
                        .exits(2)
                        .err())
                .contains("0 or more");
    }

    private int edges(String option) throws IOException {
        return Cli.run("info", file, "--threshold=1.65V", "--format=json", option)
                .exits(0)
                .json()
                .at("/channels/0/edges")
                .asInt();
    }
}
