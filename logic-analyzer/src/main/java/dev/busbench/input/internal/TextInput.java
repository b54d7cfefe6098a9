package dev.busbench.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The one place that works out a text file's encoding. */
public final class TextInput {
    private TextInput() {}

    /** The text as UTF-8 with no byte-order mark. UTF-16 is known by its mark, or by the zero in its first character. */
    public static InputStream asUtf8(InputStream bytes) throws IOException {
        BufferedInputStream in =
                bytes instanceof BufferedInputStream buffered ? buffered : new BufferedInputStream(bytes);
        in.mark(3);
        int first = in.read();
        int second = in.read();
        if (first == 0xef && second == 0xbb && in.read() == 0xbf) {
            return in;
        }
        in.reset();
        if ((first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff)) {
            return new Recoded(new InputStreamReader(in, StandardCharsets.UTF_16));
        }
        if (first >= 0 && second >= 0 && (first == 0) != (second == 0)) {
            return new Recoded(
                    new InputStreamReader(in, first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE));
        }
        return in;
    }

    /** The same for a whole file, of which it can also be told whether it is in GBK or Shift-JIS. */
    public static InputStream asUtf8(byte[] file) throws IOException {
        byte[] bytes = asUtf8(new ByteArrayInputStream(file)).readAllBytes();
        // With a mark, or as UTF-16, the file has said what it is.
        boolean isLegacy = Arrays.equals(bytes, file)
                && LegacyEncoding.strictly(bytes, UTF_8).isEmpty();
        LegacyEncoding encoding = isLegacy ? LegacyEncoding.of(bytes) : LegacyEncoding.WESTERN;
        return new ByteArrayInputStream(
                encoding == LegacyEncoding.WESTERN ? bytes : new String(bytes, encoding.charset()).getBytes(UTF_8));
    }

    /** Part of that text, trimmed. What is not UTF-8 is taken for Windows-1252, whose µ is that of ISO 8859-1 too. */
    static String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        if (text.indexOf('\ufffd') >= 0) {
            text = new String(bytes, offset, length, Charset.forName("windows-1252"));
        }
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char character) {
        return Character.isSpaceChar(character) || character == '\ufeff' || character == '\u200b';
    }

    private static final class Recoded extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

        Recoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? ready.read() : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return refill() ? ready.read(into, offset, length) : -1;
        }

        private boolean refill() throws IOException {
            if (ready.available() > 0) {
                return true;
            }
            int count = reader.read(chars, 0, chars.length - 1);
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, reader.read(chars, count, 1));
            }
            ready = new ByteArrayInputStream(new String(chars, 0, Math.max(0, count)).getBytes(UTF_8));
            return count > 0;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
