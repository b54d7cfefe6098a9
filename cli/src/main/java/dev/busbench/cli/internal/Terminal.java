package dev.busbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.Names;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * Where a command writes: results to {@code out}, progress and warnings to {@code err}.
 *
 * @param isLive whether a person is watching, so that progress may redraw a line and verdicts may have colour
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean isLive) {
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final int STATUS_WIDTH = 78;

    /** The process's own streams, in UTF-8. */
    static Terminal system() {
        boolean live = hasTerminal() && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(writer(FileDescriptor.out, false), writer(FileDescriptor.err, true), live);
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
    void status(String text) {
        if (isLive) {
            err.print(CLEAR_LINE + Names.printable(text.substring(0, Math.min(text.length(), STATUS_WIDTH))));
            err.flush();
        }
    }

    /** A lasting line of progress. */
    void progress(String text) {
        status("");
        err.println(text);
    }

    /** A remark that does not stop the command. */
    void note(String message) {
        progress("note: " + Names.printable(message));
    }

    void error(String message) {
        flush();
        progress("busbench: " + message);
    }

    /** A verdict's word, padded to a width, and in its colour if anyone can see that. */
    String paint(String verdict, int width) {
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

    void flush() {
        out.flush();
        err.flush();
    }
}
