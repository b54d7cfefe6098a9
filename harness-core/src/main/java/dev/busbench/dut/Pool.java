package dev.busbench.dut;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * The values from one to another, both included, such as MAC addresses or {@code SN-0001} to {@code SN-9999}. MAC addresses
 * and numbers with {@code 0x} count in hex, and all else in decimal.
 */
public final class Pool {
    private static final Pattern GROUPED =
            Pattern.compile("\\p{XDigit}{2}([:-]\\p{XDigit}{2}){5,}|\\p{XDigit}{4}(\\.\\p{XDigit}{4}){2,}");
    private static final Pattern HEX = Pattern.compile(GROUPED + "|0[xX]\\p{XDigit}+");
    private static final Pattern BARE = Pattern.compile("\\p{XDigit}{12}|\\p{XDigit}{16}");
    private static final int LONGEST = 64;

    private final String first;
    private final String last;
    private final int radix;

    private Pool(String first, String last) {
        this.first = first;
        this.last = last;
        boolean lettersDiffer = !first.replaceAll("\\d", "0").equalsIgnoreCase(last.replaceAll("\\d", "0"));
        this.radix = HEX.matcher(first).matches() || (BARE.matcher(first).matches() && lettersDiffer) ? 16 : 10;
    }

    /**
     * The pool with these ends.
     *
     * @throws InputException unless they differ only in their digits, and are in order
     */
    public static Pool of(String first, String last) {
        Pool pool = new Pool(first.strip(), last.strip());
        String form = pool.form(pool.first);
        if (!form.contains("\0") || form.length() > LONGEST || !form.equalsIgnoreCase(pool.form(pool.last))) {
            throw new InputException(Names.quote(first) + " and " + Names.quote(last)
                    + " must have the same length and differ only in digits, as SN-0001 and SN-9999 do");
        }
        if (pool.size().signum() <= 0) {
            throw new InputException(Names.quote(first) + " comes after " + Names.quote(last));
        }
        return pool;
    }

    /** A value as it is compared: in capitals, with no {@code 0x}, and a MAC address without its separators. */
    @API(status = API.Status.INTERNAL)
    public static String token(String value) {
        String text = value.strip().toUpperCase(Locale.ROOT);
        return GROUPED.matcher(text).matches()
                ? text.replaceAll("[:.-]", "")
                : text.replaceFirst("^0X(?=\\p{XDigit}+$)", "");
    }

    /** The first value whose token comes after this one. */
    @API(status = API.Status.INTERNAL)
    public Optional<String> after(String token) {
        BigInteger low = BigInteger.ZERO;
        BigInteger high = size();
        while (low.compareTo(high) < 0) {
            BigInteger middle = low.add(high).shiftRight(1);
            if (token(value(middle)).compareTo(token) > 0) {
                high = middle;
            } else {
                low = middle.add(BigInteger.ONE);
            }
        }
        return low.equals(size()) ? Optional.empty() : Optional.of(value(low));
    }

    public String first() {
        return first;
    }

    public String last() {
        return last;
    }

    private BigInteger size() {
        return number(last).subtract(number(first)).add(BigInteger.ONE);
    }

    private String digit() {
        return radix == 16 ? "\\p{XDigit}" : "\\d";
    }

    private String form(String value) {
        return value.replaceAll(digit(), "\0");
    }

    private BigInteger number(String value) {
        return new BigInteger(value.replaceAll("[^" + digit() + "]", ""), radix);
    }

    private String value(BigInteger index) {
        String digits = number(first).add(index).toString(radix);
        digits = (first + last).matches(".*[a-f].*") ? digits : digits.toUpperCase(Locale.ROOT);
        char[] text = form(first).toCharArray();
        int left = digits.length();
        for (int i = text.length - 1; i >= 0; i--) {
            if (text[i] == 0) {
                text[i] = left > 0 ? digits.charAt(--left) : '0';
            }
        }
        return new String(text);
    }

    @Override
    public String toString() {
        return first + " to " + last;
    }
}
