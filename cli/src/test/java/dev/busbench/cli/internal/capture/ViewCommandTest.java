package dev.busbench.cli.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.cli.Cli;
import dev.busbench.input.InputException;
import dev.busbench.reports.internal.viewer.ViewerPage;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewCommandTest {
    private static final String VCD =
            "$timescale 1ns $end $var wire 1 ! CLK $end $enddefinitions $end\n#0\n0!\n#10\n1!\n#20\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a/boot.vcd,boot.html",
        "boot.VCD.GZ,boot.html",
        "v1.2.sr,v1.2.html",
        "v1.2,v1.2.html",
        "a/export/.,export.html"
    })
    void thePageIsNamedAfterTheCapture(Path capture, Path page) {
        assertThat(ViewCommand.pageFor(capture)).isEqualTo(page);
    }

    @Test
    void printsThePagesPathAndNeverOverwritesTheCapture() throws IOException {
        Path capture = Files.writeString(folder.resolve("a.vcd"), VCD);
        Path page = folder.resolve("a.html");

        assertThat(Cli.run("view", capture, "--out", page).exits(0).out().strip())
                .isEqualTo(page.toString());
        assertThat(page).content(UTF_8).contains("default-src 'none'");
        assertThat(Cli.run("view", capture, "--out", folder.resolve("./a.vcd"))
                        .exits(2)
                        .err())
                .contains("the capture itself");
        assertThat(capture).hasContent(VCD);
    }

    @ParameterizedTest
    @CsvSource({
        "--dut master,needs a --profile",
        "--set baud=1,need a --profile or a --decoder",
        "--profile pic-motor-bus --decoder uart,not both",
        "--profile pic-motor-bus,DIN"
    })
    void badOptionsLeaveNoPage(String options, String message) throws IOException {
        Path page = folder.resolve("a.html");
        Stream<Object> start = Stream.of("view", Files.writeString(folder.resolve("a.vcd"), VCD), "--out", page);

        assertThat(Cli.run(Stream.concat(start, Stream.of(options.split(" "))).toArray())
                        .exits(2)
                        .err())
                .contains(message);
        assertThat(page).doesNotExist();
    }

    @Test
    void anEndlessCaptureIsRefusedWithAdvice() {
        Capture endless = new Capture() {
            @Override
            public List<Channel> channels() {
                return List.of(Channel.exact("CLK"));
            }

            @Override
            public void stream(BitSet wanted, EdgeSink sink) {
                for (long time = 0; time < Long.MAX_VALUE; time++) {
                    sink.change(time, 0, Level.of(time % 2 == 0));
                }
            }
        };

        assertThatThrownBy(() -> new ViewerPage("big.sr", endless))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("big.sr", "20 million changes", "--trigger");
    }
}
