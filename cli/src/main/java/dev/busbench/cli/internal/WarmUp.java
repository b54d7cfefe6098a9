package dev.busbench.cli.internal;

import dev.busbench.cli.internal.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs the common commands once after a build, so that the JVM can archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    /** Takes no arguments, and leaves nothing behind. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("busbench");
        try {
            Terminal silent =
                    new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false);
            Main.execute(silent, "run", "--profile", "pic-motor-bus", "--suite", "timing", "--out", folder.toString());
            try (Stream<Path> traces = Files.list(folder.resolve("traces"))) {
                String trace = traces.findFirst().orElseThrow().toString();
                String session = folder.resolve("trace.sr").toString();
                Main.execute(silent, "check", trace, "--profile", "pic-motor-bus", "--format", "json");
                Main.execute(
                        silent,
                        "convert",
                        trace,
                        session,
                        "--trigger",
                        "CLK=rising",
                        "--after",
                        "100us",
                        "--before",
                        "1us");
                Main.execute(silent, "info", session, "--format", "json");
                Main.execute(silent, "decode", session, "--decoder", "spi", "--map", "mosi=DOUT", "--format", "csv");
                Main.execute(silent, "decode", session, "--decoder", "uart", "--map", "rx=CLK", "--set", "baud=9600");
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        System.exit(0);
    }
}
