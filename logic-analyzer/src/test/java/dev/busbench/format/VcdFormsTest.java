package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.testing.Programs;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dumps that scripts write loosely, chosen signals, and FST. */
class VcdFormsTest {
    private static final String HEADER = "$timescale 1 us $end\n$var wire 1 # A $end\n$enddefinitions $end\n";
    private static final String SCOPED = """
            $timescale 1ns $end
            $scope module top $end
            $var wire 1 ! clk $end
            $var wire 2 " bus [1:0] $end
            $scope module spi $end
            $var wire 1 ! sck $end
            $var wire 1 # cs $end
            $upscope $end
            $upscope $end
            $enddefinitions $end
            #0
            0!
            b10 "
            1#
            #5
            1!
            #9
            0#
            """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("in.vcd"), text);
    }

    private static String read(Path file, String... signals) {
        return Traces.text(Captures.open(file, ReadOptions.defaults().withSignals(List.of(signals))));
    }

    @Test
    void readsDecimalTimesAndSpacedValues() throws IOException {
        String body = "#0.0\n0 #\n#3.25\n1\t#\n#3.5 x  #\n#4\n0#\n#4.0\n#1e+06\n1 #\n#1000001.\n";

        assertThat(read(write(HEADER + body))).isEqualTo("0:A0 3250:A1 3500:Ax 4000:A0 1000000000:A1");
    }

    @ParameterizedTest
    @CsvSource({
        "#3.5 #3,goes back from #3.5",
        "#3.5 #3.25,goes back from #3.5",
        "#3.5 #4 #3.75,goes back from #4",
        "#1e30,too large",
        "#3.5.1,is not a time",
        "#3 1|#,has no identifier"
    })
    void refusesWhatIsStillWrong(String body, String cause) {
        assertThatThrownBy(() -> read(write(HEADER + body.replace('|', '\n'))))
                .hasMessageContainingAll("in.vcd:4: ", cause);
    }

    @Test
    void readsOnlyTheChosenSignals() throws IOException {
        Path file = write(SCOPED);

        assertThat(read(file, "top.spi.*")).isEqualTo("0:sck0 0:cs1 5:sck1 9:cs0");
        assertThat(read(file, "CLK", "top.bus")).isEqualTo("0:clk0 0:bus[1]1 0:bus[0]0 5:clk1");
        assertThatThrownBy(() -> read(file, "clk", "c*x")).hasMessageContaining("no signal matches 'c*x'");
        assertThatThrownBy(() -> read(write("Time [s],A\n0,1\n"), "A")).hasMessageContaining("for VCD and FST");
    }

    @Test
    void aChosenSignalKeepsItsOwnResolution() throws IOException {
        Path file = write("$comment channel 4 is rebuilt from bytes, to within 70 ns $end\n" + SCOPED);

        assertThat(Captures.open(file, ReadOptions.defaults().withSignals(List.of("cs")))
                        .channels())
                .containsExactly(new Channel("cs", 70, true));
    }

    @Test
    void aNameThatChoosesNothingIsExplained() throws IOException {
        Path file = Files.writeString(folder.resolve("names.vcd"), """
                $timescale 1ns $end $scope module top $end $scope module spi $end
                $var wire 4 ! bus [3:0] $end $var wire 1 c clock $end
                $upscope $end $upscope $end $enddefinitions $end #0 b0 ! 0c
                """);

        assertThatThrownBy(() -> read(file, "bus[1]")).hasMessageContainingAll("'top.spi.bus[3:0]'", "--signals 'bus'");
        assertThatThrownBy(() -> read(file, "top.*.bus[1:0]")).hasMessageContaining("--signals 'top.*.bus'");
        assertThatThrownBy(() -> read(file, "spi")).hasMessageContaining("a scope; '*.spi.*'");
        assertThatThrownBy(() -> read(file, "top.spi")).hasMessageContaining("a scope; 'top.spi.*'");
        assertThatThrownBy(() -> read(file, "clok")).hasMessageContaining("did you mean 'clock'?");
    }

    @Test
    void aDumpWithTooManySignalsIsReadByChoosing() throws IOException {
        StringBuilder text = new StringBuilder("$timescale 1 ns $end\n");
        for (int i = 0; i < 70_000; i++) {
            text.append("$var wire 1 i" + i + " w" + i + "_ $end\n");
        }
        Path file = write(text + "$enddefinitions $end\n#0\n0i7\n0i69999\n#4\n1i8\n1i69999\n");

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("65536", "--signals");
        assertThat(read(file, "w69999_")).isEqualTo("0:w69999_0 4:w69999_1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--fourpack", "--compress"})
    void readsFst(String packing) throws Exception {
        Programs.require("fst2vcd");
        Path fst = folder.resolve("in.fst");
        Programs.run("vcd2fst", packing, write(SCOPED), fst);

        assertThat(Changes.of(Captures.open(fst))).isEqualTo(Changes.of(Captures.open(write(SCOPED))));
        assertThat(read(fst, "cs")).isEqualTo("0:cs1 9:cs0");

        Files.write(fst, Arrays.copyOf(Files.readAllBytes(fst), 100));
        assertThatThrownBy(() -> read(fst)).isInstanceOf(InputException.class).hasMessageContaining("cut short");
    }

    @Test
    void namesFstAndThePackageWhenTheConverterIsMissing() throws Exception {
        Path fst = Files.write(
                folder.resolve("in.fst"),
                ByteBuffer.allocate(330).putLong(1, 329).array());
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classes = System.getProperty("java.class.path");

        assertThat(Programs.run("env", "PATH=" + folder, java, "-cp", classes, Refusal.class.getName(), fst))
                .contains("FST", "fst2vcd", "gtkwave");
    }

    /** Runs with an empty PATH. */
    public static final class Refusal {
        private Refusal() {}

        public static void main(String[] arguments) {
            try {
                Captures.open(Path.of(arguments[0]));
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
