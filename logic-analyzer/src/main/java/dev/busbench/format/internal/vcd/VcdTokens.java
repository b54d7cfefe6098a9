package dev.busbench.format.internal.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Splits a dump at white space, in place: the current token is a range of {@link #bytes}. */
final class VcdTokens {
    private static final int LONGEST_TOKEN = 1 << 18;

    final byte[] bytes = new byte[LONGEST_TOKEN];
    int start;
    int end;
    /** How far {@link #bytes} is filled. */
    int limit;

    long line = 1;

    final Object file;
    private final InputStream in;

    VcdTokens(Object file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    /** Moves to the next token; false at the end of the file. */
    boolean next() throws IOException {
        int at = end;
        while (true) {
            while (at < limit && isSpace(bytes[at])) {
                line += bytes[at++] == '\n' ? 1 : 0;
            }
            start = at;
            while (at < limit && !isSpace(bytes[at])) {
                at++;
            }
            end = at;
            if (at < limit || !refill()) {
                return end > start;
            }
            at = 0;
        }
    }

    private boolean refill() throws IOException {
        int kept = end - start;
        if (kept == bytes.length) {
            throw error("a word is longer than " + LONGEST_TOKEN + " bytes");
        }
        System.arraycopy(bytes, start, bytes, 0, kept);
        start = 0;
        end = kept;
        int count = in.read(bytes, kept, bytes.length - kept);
        limit = kept + Math.max(count, 0);
        return count > 0;
    }

    static boolean isSpace(byte b) {
        return (b & 0xff) <= ' ';
    }

    String text() {
        return new String(bytes, start, end - start, UTF_8);
    }

    /** The words up to the next {@code $end}; only the first hundred are kept. */
    List<String> section(String keyword) throws IOException {
        long opened = line;
        List<String> words = new ArrayList<>();
        while (next()) {
            String word = text();
            if (word.equalsIgnoreCase("$end")) {
                return words;
            }
            if (words.size() < 100) {
                words.add(word);
            }
        }
        throw InputException.at(file, opened, Names.quote(keyword) + " has no $end; the file is cut short");
    }

    InputException error(String cause) {
        return InputException.at(file, line, cause);
    }
}
