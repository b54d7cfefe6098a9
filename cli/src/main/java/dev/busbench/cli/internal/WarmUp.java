package dev.busbench.cli.internal;

import dev.busbench.cli.internal.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the common commands once after a build, so that the JVM can archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    /** Takes the archive's name: {@code decode} for that command alone, or any other for all. Leaves nothing behind. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Preloader preloader = new Preloader();
        preloader.start();
        preloader.join();
        Path folder = Files.createTempDirectory("busbench");
        try {
            Terminal silent =
                    new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false);
            decode(silent, folder);
            if (!List.of(args).contains("decode")) {
                runAndCheck(silent, folder.resolve("run"));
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

    private static void decode(Terminal silent, Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("Time [ns],rx,clk,mosi,scl,sda\n");
        for (int i = 0; i < 400; i++) {
            int rx = i % 24 < 14 ? 1 : i & 1;
            int data = Integer.bitCount(i / 2) & 1;
            rows.append(10_003 * i + "," + rx + "," + (i & 1) + "," + data + "," + (i / 3 & 1) + "," + data + "\n");
        }
        String csv = Files.writeString(folder.resolve("bus.csv"), rows).toString();
        String vcd = folder.resolve("bus.vcd").toString();
        String session = folder.resolve("bus.sr").toString();
        Main.execute(silent, "--version");
        Main.execute(silent, "convert", csv, vcd);
        Main.execute(silent, "convert", vcd, session);
        Main.execute(silent, "decode", session);
        Main.execute(silent, "decode", session, "--decoder", "uart", "--set", "baud=auto");
        Main.execute(silent, "decode", session, "--decoder", "uart", "--map", "tx=clk", "--set", "baud=100000");
        Main.execute(silent, "decode", vcd, "--decoder", "spi", "--format", "csv");
        Main.execute(silent, "decode", csv, "--decoder", "i2c", "--format", "json");
        Main.execute(silent, "decode", session, "--decoder", "can", "--map", "can=rx", "--set", "bitrate=50000");
        Main.execute(silent, "decode", session, "--decoder", "onewire", "--map", "dq=rx");
        Main.execute(silent, "decode", session, "--decoder", "ws281x", "--map", "din=rx");
    }

    private static void runAndCheck(Terminal silent, Path folder) throws IOException {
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
        }
    }
}
