package dev.busbench.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.Names;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a command writes: results to {@code out}, progress and warnings to {@code err}.
 *
 * @param isLive whether a person is watching, so that verdicts may have colour
 * @param hasStatusLine whether progress may redraw a line, which it also may while results go to a file
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean isLive, boolean hasStatusLine) {
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final int STATUS_WIDTH = 78;
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    /** Streams that are both watched, or neither. */
    public Terminal(PrintWriter out, PrintWriter err, boolean isLive) {
        this(out, err, isLive, isLive);
    }

    /** The process's own streams, in UTF-8. */
    public static Terminal system() {
        boolean canRedraw = !"dumb".equals(System.getenv("TERM"));
        boolean live = canRedraw && hasTerminal();
        return new Terminal(
                writer(FileDescriptor.out, false),
                writer(FileDescriptor.err, true),
                live,
                live || (canRedraw && onlyErrIsWatched()));
    }

    /** Java has no console once stdout is redirected, so this asks Linux. A pipe's reader may draw on the screen itself. */
    private static boolean onlyErrIsWatched() {
        try {
            return Files.isRegularFile(Path.of("/proc/self/fd/1"))
                    && Files.readSymbolicLink(Path.of("/proc/self/fd/2")).startsWith("/dev/pts");
        } catch (IOException e) {
            return false;
        }
    }

    /** From Java 22 a console may exist with no terminal behind it, and only a method that Java 17 lacks can tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        if (console == null || Runtime.version().feature() < 22) {
            return console != null;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static PrintWriter writer(FileDescriptor stream, boolean eager) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), eager);
    }

    /** Replaces the status line. In a log there is none. */
    public void status(String text) {
        if (hasStatusLine) {
            err.print(CLEAR_LINE + Names.printable(text.substring(0, Math.min(text.length(), STATUS_WIDTH))));
            err.flush();
        }
    }

    /** A lasting line of progress. */
    public void progress(String text) {
        status("");
        err.println(text);
    }

    /** A remark that does not stop the command. */
    public void note(String message) {
        progress("note: " + Names.printable(message));
    }

    public void error(String message) {
        flush();
        progress("busbench: " + message);
    }

    /** A verdict's word, padded to a width, and in its colour if anyone can see that. */
    public String paint(String verdict, int width) {
        String padding = " ".repeat(Math.max(0, width - verdict.length()));
        String colour = switch (verdict.toLowerCase(Locale.ROOT)) {
            case "pass", "caught", "ok" -> "32";
            case "fail", "escaped", "problem" -> "1;31";
            case "inconclusive", "warning", "error", "bench error", "aborted" -> "1;33";
            default -> "2";
        };
        return (isLive && System.getenv("NO_COLOR") == null
                        ? "\u001b[" + colour + "m" + verdict + "\u001b[0m"
                        : verdict)
                + padding;
    }

    /** Whether results could not be written. A reader that has seen enough is no loss, unlike a full disk. */
    public boolean lostOutput() {
        if (!out.checkError()) {
            return false;
        }
        // A PrintWriter does not say which of the two it met.
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return type != PIPE && type != SOCKET;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    public void flush() {
        out.flush();
        err.flush();
    }
}
