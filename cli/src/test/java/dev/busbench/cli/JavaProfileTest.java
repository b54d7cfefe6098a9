package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.decode.UartFormat;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Does what docs/java-profiles.md says. */
class JavaProfileTest {
    private static final Path EXAMPLE = Path.of("../examples/java-profile");
    private static final UartFormat FORMAT = UartFormat.of(19200, 8);
    private static final String SOUND = "TX 81 2A 54, RX 81 2A 54, TX 01 00 FE, RX 01 2A D4";

    @TempDir
    static Path folder;

    private static List<String> sources;
    private static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        sources = List.of(
                Files.readString(EXAMPLE.resolve("example/RegisterProfile.java")),
                Files.readString(EXAMPLE.resolve("example/RegisterSuite.java")));
        classes = UserJar.compile(folder, sources);
    }

    private static Cli run(Object... args) {
        return Cli.run(Stream.concat(Stream.of(args), Stream.of("--tests", classes, "--tests", EXAMPLE))
                .toArray());
    }

    @Test
    void theManualShowsItWhole() throws IOException {
        assertThat(UserJar.blocks("java-profiles.md", "java")).isEqualTo(sources);
        assertThat(sources.get(0).lines().count()).isLessThan(150);
    }

    @Test
    void noFaultEscapes() {
        assertThat(run("faults").exits(0).out()).contains("all 4 faults are caught, and every rule is tripped");
    }

    @ParameterizedTest
    @CsvSource({"--seed,1,0,PASS", "--fault,forgets,1,'register 1 read 0, but 42 was written'"})
    void aRunAndTheCheckOfItsTraceAgree(String option, String value, int exit, String text) throws IOException {
        Path out = folder.resolve(value);
        assertThat(run("run", "--dut", "slaves", option, value, "--out", out)
                        .exits(exit)
                        .out())
                .contains(text);
        try (Stream<Path> traces = Files.list(out.resolve("traces"))) {
            Path trace = traces.filter(file -> file.toString().endsWith(".vcd"))
                    .findFirst()
                    .orElseThrow();
            assertThat(run("check", trace, "--profile", "registers").exits(exit).out())
                    .contains("read-back");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10|" + SOUND + "|10|0|PASS",
                "0|RX 2A D4, " + SOUND + "|10|0|PASS",
                "10|" + SOUND + ", TX 01 00|0|0|PASS",
                "10|RX 2A D4, " + SOUND + "|10|1|came with no request",
                "10|" + SOUND + ", TX 01 00|10|1|01 00 is damaged",
                "10|" + SOUND + ", RX 01 2A D4|10|1|came with no request",
                "10|" + SOUND + ", TX 01 00 FE|10|1|answers",
                "10|" + SOUND + ", TX 01 00 FE, RX 01 2B D3|0|1|read 43",
                "10|" + SOUND + ", TX 01 00 FE, RX 01 2A D4 00|10|1|got 01 2A D4 00",
                "10|" + SOUND + ", TX 01 00 FE, RX stuck|10|1|reply-format",
                "10|" + SOUND + ", TX 01 00 FE, RX 01 2A D4 00|0|1|reply-format",
                "0|RX 01 02 03 04, " + SOUND + "|10|4|INCONCLUSIVE",
                "10|TX 01 00 FE|0|4|INCONCLUSIVE"
            })
    void onlyWhatTheCaptureCutsIsExcused(int leadMillis, String frames, int tailMillis, int exit, String text)
            throws IOException {
        assertThat(check(leadMillis, frames, tailMillis).exits(exit).out()).contains(text);
    }

    @Test
    void aFrameThatNeverEndsIsNotTakenForACutOne() throws IOException {
        assertThat(check(10, SOUND + ", TX 01 00 FE, RX" + " 00".repeat(4100), 0)
                        .exits(1)
                        .out())
                .contains("reply-format");
    }

    /** Checks a capture of frames that are 2 ms apart. */
    private static Cli check(int leadMillis, String frames, int tailMillis) throws IOException {
        StringBuilder vcd = new StringBuilder("""
                $timescale 1ns $end
                $var wire 1 T TX $end
                $var wire 1 R RX $end
                $enddefinitions $end
                #0 1T 1R
                """);
        long time = Nanos.millis(leadMillis) + 1001;
        for (String frame : frames.split(", ", -1)) {
            for (String word : frame.substring(3).split(" ", -1)) {
                for (int bit = 0; bit <= FORMAT.stopIndex(); bit++) {
                    boolean high = !word.equals("stuck") && FORMAT.isHigh(Integer.parseInt(word, 16), bit);
                    vcd.append("#%d %d%c%n".formatted(time + FORMAT.offset(bit), high ? 1 : 0, frame.charAt(0)));
                }
                time += FORMAT.characterTime();
            }
            time += Nanos.millis(2);
        }
        vcd.append("#%d%n".formatted(time + Nanos.millis(tailMillis - 2)));
        return run("check", Files.writeString(folder.resolve("drawn.vcd"), vcd), "--profile", "registers");
    }
}
