package dev.busbench.cli.serial;

import dev.busbench.testing.NullModem;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** A board at the far end of a cable, and the profile file that describes it. */
public final class PtyBoard implements AutoCloseable {
    static final String PROFILE = """
            version: 1
            uart: {baud: 19200}
            requests:
              read: {sync: 0xAA, what: 1}
            replies:
              reading: {sync: 0x55, value: u8}
            exchanges: {read: reading}
            rules:
              in-time: {reply-within: 500ms}
            tests:
              value:
                send: read
                measure: {value: {min: 7, max: 7}}
            """;
    public static final byte[] GOOD = {0x55, 7};

    public final NullModem cable;
    private final RandomAccessFile far;

    /** What the board does once it has a whole request. */
    public interface Answer {
        byte[] get() throws Exception;
    }

    public PtyBoard(Path folder, Answer answer) throws Exception {
        cable = new NullModem(Files.createDirectories(folder));
        far = new RandomAccessFile(cable.far().toFile(), "rw");
        Thread board = new Thread(new FutureTask<>(() -> {
            for (int last = 0, next = far.read(); next >= 0; last = next, next = far.read()) {
                if (last == 0xAA && next == 1) {
                    far.write(answer.get());
                }
            }
            return null;
        }));
        board.setDaemon(true);
        board.start();
    }

    /** Writes the profile and a bench file beside it, with this entry for the port {@code usb}, and these other keys. */
    public static Path bench(Path folder, String port, String more) throws IOException {
        Files.writeString(folder.resolve("board.yaml"), PROFILE);
        return Files.writeString(folder.resolve("bench.yaml"), """
                version: 1
                profile: board.yaml
                lines: {TX: {port: usb}, RX: {port: usb}}
                ports:
                  usb: {%s}
                %s
                """.formatted(port, more));
    }

    /** The arguments that run the profile's own test. */
    static Object[] run(Path folder, Object... more) {
        return Stream.concat(Stream.of("run", "--suite", "acceptance", "--out", folder.resolve("out")), Stream.of(more))
                .toArray();
    }

    @Override
    public void close() throws IOException {
        cable.close();
        far.close();
    }
}
