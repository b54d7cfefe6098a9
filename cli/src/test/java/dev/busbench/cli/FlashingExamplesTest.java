package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.BenchProvider;
import dev.busbench.fixtures.internal.command.Flasher;
import dev.busbench.fixtures.internal.physical.PhysicalBenches;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bench files for real boards, as far as they can be run with none. */
class FlashingExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples/benches");

    /** What a shell, Tcl or avrdude would each take apart. */
    private static final String AWKWARD = "my } [exit] $x; \"a:i";

    /** In place of the probe and the chip. OpenOCD's own interpreter and image reader do the rest. */
    private static final String NO_TARGET = """
            adapter driver dummy
            adapter speed 100
            jtag newtap chip cpu -irlen 4
            target create chip.cpu testee -chain-position chip.cpu
            lappend post_init_commands {
                proc reset {how} {}
                proc verify_image {path offset} {}
                proc flash {command erase path offset} {
                    test_image $path $offset
                    set out [open written w]; puts $out "$path at $offset"; close $out
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"rp2040-uf2, picotool, uf2", "esp32-esptool, esptool, bin", "arduino-avrdude, avrdude, elf"})
    void theToolGetsTheImageAsOneArgument(String example, String tool, String format) throws Exception {
        Path standIn = Files.writeString(folder.resolve("tool"), "#!/bin/sh\nprintf '%s\\n' \"$@\" >arguments\n");
        Files.setPosixFilePermissions(standIn, PosixFilePermissions.fromString("rwx------"));
        Path image = flash(text(example).replace("[" + tool + ",", "[./tool,"), format);
        assertThat(Files.readAllLines(folder.resolve("arguments")))
                .containsAnyOf(image.toString(), "flash:w:" + image + ":a");
    }

    @Test
    void openOcdDoesNotReadThePathAsTcl() throws Exception {
        Programs.require("openocd");
        Files.writeString(folder.resolve("none.cfg"), NO_TARGET);
        String bench = text("stm32-openocd")
                .replace("    - --file=interface/stlink.cfg\n", "")
                .replace("--file=target/stm32f4x.cfg", "--file=none.cfg");
        Path image = flash(bench, "bin");
        assertThat(folder.resolve("written")).hasContent(image + " at 0x08000000");
    }

    private static String text(String example) throws Exception {
        return Files.readString(EXAMPLES.resolve(example + ".yaml"));
    }

    private Path flash(String bench, String format) throws Exception {
        Path image = Files.write(folder.resolve(AWKWARD + "." + format), new byte[64]);
        Path file = Files.writeString(folder.resolve("bench.yaml"), bench);
        try (BenchProvider benches = BenchSource.find().load(file, image)) {
            ((PhysicalBenches) benches)
                    .drivers().stream().filter(Flasher.class::isInstance).forEach(driver -> driver.prepare());
        }
        return image;
    }
}
