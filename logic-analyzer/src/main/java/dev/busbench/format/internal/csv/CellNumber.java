package dev.busbench.format.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the number in a cell as decimal digits, so that a time is exact. One instance serves every cell of a pass. */
final class CellNumber {
    /** Half of what a long holds, so that the difference of two times fits in one. */
    static final long LARGEST = Long.MAX_VALUE / 2;

    private static final long[] TENS =
            LongStream.iterate(1, ten -> ten * 10).limit(19).toArray();
    private static final int LONGEST = 80;
    private static final Pattern SPACES = Pattern.compile("[\\h'’]");
    private static final Pattern WRITTEN = Pattern.compile("([+-]?)([\\d.,]++)([eE][+-]?\\d{1,3})?(\\p{L}*+)");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    private final DelimitedText row;
    private boolean pointSeen;
    private boolean commaSeen;
    private boolean settled;

    private final byte[] text = new byte[LONGEST];
    private int length;
    private int at;
    private boolean negative;
    private long digits;
    private int exponent;
    private int firstDropped;
    private String unit = "";

    /** One that learns the file's decimal mark from what it reads, and is not yet to be trusted on {@code 1,234}. */
    CellNumber(DelimitedText row) {
        this.row = row;
    }

    /** One for a new pass, which reads {@code 1,234} by the decimal mark that this one has seen. */
    CellNumber settledFor(DelimitedText rows) {
        CellNumber number = new CellNumber(rows);
        number.pointSeen = pointSeen;
        number.commaSeen = commaSeen;
        number.settled = true;
        return number;
    }

    /** Whether the cell holds a number, which the other methods then give. */
    boolean read(int column) {
        length = row.length(column);
        if (length == 0 || length > LONGEST) {
            return false;
        }
        row.copy(column, text);
        unit = "";
        return parse(false) || (hasDigit() && (readSpaced() || readWritten(row.text(column))));
    }

    private boolean hasDigit() {
        for (int i = 0; i < length; i++) {
            if (text[i] >= '0' && text[i] <= '9') {
                return true;
            }
        }
        return false;
    }

    /** Spaces and a unit, as in {@code 4.647 800 ms}, fill whole files, so they are spared the patterns below. */
    private boolean readSpaced() {
        int kept = 0;
        for (int i = 0; i < length; i++) {
            text[kept] = text[i];
            kept += text[i] == ' ' ? 0 : 1;
        }
        length = kept;
        while ((text[length - 1] | ' ') >= 'a' && (text[length - 1] | ' ') <= 'z') {
            length--;
        }
        unit = new String(text, length, kept - length, UTF_8);
        return parse(false);
    }

    /** The slower way, for groups of digits, a unit, and a mark that could mean two things. */
    private boolean readWritten(String cell) {
        Matcher parts = WRITTEN.matcher(SPACES.matcher(cell).replaceAll("").replace('−', '-'));
        if (!parts.matches()) {
            return false;
        }
        String number = parts.group(2);
        String power = Objects.requireNonNullElse(parts.group(3), "");
        // ScanaStudio's "4.647 800" has more than three decimals by now, so it is not taken for thousands.
        String plain = parts.group(1) + (power.isEmpty() ? ungrouped(number, cell) : number) + power;
        length = plain.length();
        System.arraycopy(plain.getBytes(UTF_8), 0, text, 0, length);
        unit = parts.group(4);
        return parse(true);
    }

    private String ungrouped(String number, String cell) {
        boolean commas = COMMA_GROUPS.matcher(number).matches();
        if (!commas && !POINT_GROUPS.matcher(number).matches()) {
            return number;
        }
        String whole = number.replace(commas ? "," : ".", "");
        if (number.chars().filter(c -> c < '0').count() > 1) {
            saw(commas ? '.' : ',');
            return whole;
        }
        if (pointSeen != commaSeen) {
            return commas == pointSeen ? whole : number;
        }
        if (settled && (commas || commaSeen || row.separator() == ';')) {
            throw row.error("the " + (commas ? "comma" : "point") + " in " + Names.quote(cell)
                    + " could mark decimals or thousands; write it with four decimals, or with no mark");
        }
        return number;
    }

    private boolean parse(boolean markIsDecimal) {
        at = 0;
        negative = readSign();
        digits = 0;
        exponent = 0;
        firstDropped = -1;
        boolean leadingZero = peek() == '0';
        int whole = readDigits(0);
        int mark = peek() == '.' || peek() == ',' ? text[at++] : 0;
        int decimals = mark == 0 ? 0 : readDigits(1);
        boolean likeThousands = at == length && !leadingZero && decimals == 3 && whole >= 1 && whole <= 3;
        if (whole + decimals == 0 || !readExponent()) {
            return false;
        }
        if (!likeThousands) {
            saw(mark);
            return true;
        }
        return markIsDecimal || isKnownAsDecimal(mark);
    }

    private boolean isKnownAsDecimal(int mark) {
        return pointSeen != commaSeen && pointSeen == (mark == '.');
    }

    private void saw(int mark) {
        if (!settled) {
            pointSeen |= mark == '.';
            commaSeen |= mark == ',';
        }
    }

    private int readDigits(int placesEach) {
        int start = at;
        for (int next = peek(); next >= '0' && next <= '9'; next = peek()) {
            at++;
            if (digits < Long.MAX_VALUE / 10 - 1) {
                digits = digits * 10 + next - '0';
                exponent -= placesEach;
            } else {
                firstDropped = firstDropped < 0 ? next - '0' : firstDropped;
                exponent += 1 - placesEach;
            }
        }
        return at - start;
    }

    private boolean readExponent() {
        if (peek() != 'e' && peek() != 'E') {
            return at == length;
        }
        at++;
        boolean down = readSign();
        int start = at;
        int power = 0;
        while (peek() >= '0' && peek() <= '9' && at - start < 3) {
            power = power * 10 + text[at++] - '0';
        }
        exponent += down ? -power : power;
        return at > start && at == length;
    }

    private boolean readSign() {
        int sign = peek();
        at += sign == '-' || sign == '+' ? 1 : 0;
        return sign == '-';
    }

    private int peek() {
        return at < length ? text[at] : -1;
    }

    /** The letters after the number. */
    String unit() {
        return unit;
    }

    BigDecimal exact() {
        return BigDecimal.valueOf(negative ? -digits : digits, -exponent);
    }

    double value() {
        int places = Math.abs(exponent);
        double scale = places < TENS.length ? TENS[places] : Math.pow(10, places);
        double size = exponent < 0 ? digits / scale : digits * scale;
        return digits == 0 ? 0 : negative ? -size : size;
    }

    /** Instruments write 9.9E37, 9.91E37, 99.999E30 and the like where they have no valid sample. */
    boolean marksNoSample() {
        return exponent > 0 && Math.abs(value()) >= 1e30;
    }

    boolean isWhole() {
        return digits == 0 || exponent >= 0 || (-exponent < TENS.length && digits % TENS[-exponent] == 0);
    }

    /** The number times ten to the {@code power}, rounded to the nearest whole. */
    long scaled(int power) {
        int shift = exponent + power;
        long size;
        if (digits == 0 || -shift >= TENS.length) {
            size = 0;
        } else if (shift < 0) {
            size = (digits / TENS[-shift - 1] + 5) / 10;
        } else if (shift < TENS.length && digits <= LARGEST / TENS[shift]) {
            size = digits * TENS[shift] + (firstDropped >= 5 ? 1 : 0);
        } else {
            throw row.error("the time is too large; the limit is 146 years");
        }
        return negative ? -size : size;
    }
}
