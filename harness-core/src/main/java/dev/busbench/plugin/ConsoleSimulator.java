package dev.busbench.plugin;

import java.nio.file.Path;
import java.util.List;

/**
 * A board for {@code --board} that is a program: its standard input and output are the console, and its exit status is the
 * firmware's. It has no pins. Implementations are found with {@link java.util.ServiceLoader}.
 *
 * <p>The program is started at each power-up and reset, in the current folder, and ended with its children at power-down. It must
 * not buffer its output, and must keep its own messages to standard error, where no test takes them for the firmware's.
 */
public interface ConsoleSimulator {
    /** What users type after {@code --board}. No other board may have it. */
    String board();

    /**
     * The program and its arguments. No shell sees them. It is asked once for a run, and starts nothing.
     *
     * @param firmware the absolute path of the image, which exists
     * @throws dev.busbench.input.InputException if the image does not suit the board
     */
    List<String> command(Path firmware);
}
