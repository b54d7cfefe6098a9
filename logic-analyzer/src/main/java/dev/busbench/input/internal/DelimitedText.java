package dev.busbench.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.busbench.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * A cursor over the rows of a CSV-like file, in constant memory and with no allocation per row. It finds the separator,
 * undoes quoting, trims cells, and passes over empty rows and trailing separators.
 */
public final class DelimitedText {
    /** The most bytes in a row. */
    public static final int LONGEST_ROW = 1 << 20;

    /** The most cells in a row. */
    public static final int MOST_COLUMNS = 16_384;

    private final Object file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final int[] starts = new int[MOST_COLUMNS];
    private final int[] ends = new int[MOST_COLUMNS];
    private final char separator;
    private byte[] row = new byte[1 << 10];
    private int position;
    private int limit;
    private int length;
    private int size;
    private int written;
    private long line;
    private long nextLine = 1;

    /**
     * Reads the start of the text. The caller closes the stream.
     *
     * @param file what messages call it
     * @param text from {@link TextInput#asUtf8}
     */
    public DelimitedText(Object file, InputStream text) throws IOException {
        this.file = file;
        this.in = text;
        limit = in.readNBytes(buffer, 0, buffer.length);
        String head = new String(buffer, 0, limit, ISO_8859_1);
        separator = Separators.detect(head);
        Matcher declared = Separators.DECLARED.matcher(head);
        position = declared.find() ? declared.end() : 0;
    }

    /** Moves to the next row that holds anything. False at the end. */
    public boolean next() throws IOException {
        while (peek() >= 0) {
            line = nextLine;
            length = 0;
            size = 0;
            int last;
            do {
                last = readCell();
            } while (last == separator);
            endLine(last);
            written = size;
            while (size > 0 && isEmpty(size - 1)) {
                size--;
            }
            if (size > 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns what ended the cell: the separator, a line break, or -1. */
    private int readCell() throws IOException {
        if (size == MOST_COLUMNS) {
            throw error("more than " + MOST_COLUMNS + " columns");
        }
        int start = length;
        int next = read();
        while (next == ' ' || (next == '\t' && separator != '\t')) {
            next = read();
        }
        if (next == '"') {
            next = readQuoted();
        }
        while (next != separator && next != '\n' && next != '\r' && next >= 0) {
            append(next);
            next = read();
        }
        trim(start, length);
        return next;
    }

    private int readQuoted() throws IOException {
        for (int next = read(); next >= 0; next = read()) {
            if (next == '"' && (next = read()) != '"') {
                return next;
            }
            append(next);
            endLine(next);
        }
        throw error("a quote opens here and never closes");
    }

    private void endLine(int last) throws IOException {
        if (last == '\r' && peek() == '\n') {
            position++;
        }
        if (last == '\r' || last == '\n') {
            nextLine++;
        }
    }

    private void trim(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && (row[start] & 0xff) <= ' ') {
            start++;
        }
        while (start < end && (row[end - 1] & 0xff) <= ' ') {
            end--;
        }
        starts[size] = start;
        ends[size++] = end;
    }

    private void append(int value) {
        if (length == LONGEST_ROW) {
            throw error("the row is longer than 1 MiB");
        }
        if (length == row.length) {
            row = Arrays.copyOf(row, 2 * length);
        }
        row[length++] = (byte) value;
    }

    private int read() throws IOException {
        return position < limit || refill() ? buffer[position++] & 0xff : -1;
    }

    private int peek() throws IOException {
        return position < limit || refill() ? buffer[position] & 0xff : -1;
    }

    private boolean refill() throws IOException {
        position = 0;
        limit = in.readNBytes(buffer, 0, buffer.length);
        return limit > 0;
    }

    /** What stands between cells. */
    public char separator() {
        return separator;
    }

    /** The line, from 1, on which this row starts. */
    public long line() {
        return line;
    }

    /** The number of cells, up to the last that holds anything. Cells past it read as empty. */
    public int size() {
        return size;
    }

    /** Whether a cell holds nothing. */
    public boolean isEmpty(int column) {
        return length(column) == 0;
    }

    /** Whether a cell is there and holds nothing, which is not so past the end of a row that was cut short. */
    public boolean isLeftEmpty(int column) {
        return column < written && isEmpty(column);
    }

    /** The number of bytes in a cell. */
    public int length(int column) {
        return column < size ? ends[column] - starts[column] : 0;
    }

    /** One byte of a cell, from 0 to 255, or -1 past its end. */
    public int byteAt(int column, int index) {
        return index < length(column) ? row[starts[column] + index] & 0xff : -1;
    }

    /** Copies the bytes of a cell that is not empty to the start of {@code into}. */
    public void copy(int column, byte[] into) {
        System.arraycopy(row, starts[column], into, 0, length(column));
    }

    /** A cell's text. */
    public String text(int column) {
        return column < size ? TextInput.decode(row, starts[column], length(column)) : "";
    }

    /** The text of every cell. */
    public List<String> cells() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** An error in this row. */
    public InputException error(String cause) {
        return InputException.at(file, line, cause);
    }
}
