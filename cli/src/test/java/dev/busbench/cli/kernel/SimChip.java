package dev.busbench.cli.kernel;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** The far side of a gpio-sim chip's pins: what a board on the header would see and drive. */
final class SimChip {
    /** The lines, on consecutive pins as in the bench files. */
    static final List<String> LINES = List.of("CLK", "DOUT", "DIN", "IO1", "IO2", "MA_E");

    private static final int FIRST_PIN = 17;

    private final Path folder;
    /** Kept open, because opening a sysfs file on an emulated CPU takes milliseconds. */
    private final List<RandomAccessFile> values = new ArrayList<>();

    SimChip(Path folder) throws IOException {
        this.folder = folder;
        for (String line : LINES) {
            values.add(new RandomAccessFile(file(line, "value").toFile(), "r"));
        }
    }

    synchronized boolean isHigh(String line) {
        try {
            RandomAccessFile value = values.get(LINES.indexOf(line));
            value.seek(0);
            return value.read() == '1';
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets the level that a line has while the harness does not drive it. The kernel sees a change as an edge. */
    void pull(String line, boolean high) {
        try {
            Files.writeString(file(line, "pull"), high ? "pull-up" : "pull-down", StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The levels of a bus at rest. */
    void rest() {
        LINES.forEach(line -> pull(line, !line.equals("CLK") && !line.equals("DOUT")));
    }

    /** Pulses a line while this whole JVM is stopped, so that the edges pile up in the kernel's queue. */
    void pulseUnread(String line, int pulses) throws IOException, InterruptedException {
        String script = """
                kill -STOP $PPID
                trap 'kill -CONT $PPID' EXIT
                sleep 1
                for i in $(seq $2); do
                  echo $3 >$1; usleep 5000; echo $4 >$1; usleep 5000
                done
                """;
        String away = isHigh(line) ? "pull-down" : "pull-up";
        String back = isHigh(line) ? "pull-up" : "pull-down";
        String pull = file(line, "pull").toString();
        Process shell = new ProcessBuilder("sh", "-ec", script, "sh", pull, Integer.toString(pulses), away, back)
                .inheritIO()
                .start();
        if (shell.waitFor() != 0) {
            throw new IOException("could not pulse " + line);
        }
    }

    private Path file(String line, String name) {
        return folder.resolve("sim_gpio" + (FIRST_PIN + LINES.indexOf(line))).resolve(name);
    }
}
