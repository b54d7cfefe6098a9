package dev.busbench.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apiguardian.api.API;

/** Makes and prints times in nanoseconds. */
public final class Nanos {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private Nanos() {}

    /** Microseconds as nanoseconds. */
    public static long micros(double micros) {
        return Math.round(micros * 1e3);
    }

    /** Milliseconds as nanoseconds. */
    public static long millis(double millis) {
        return Math.round(millis * 1e6);
    }

    /** Seconds as nanoseconds. */
    public static long seconds(double seconds) {
        return Math.round(seconds * 1e9);
    }

    /** A length of time in its handiest unit, such as {@code 200 µs} or {@code 2.04 s}. */
    public static String format(double nanos) {
        double size = Math.abs(nanos);
        if (size >= 1e9) {
            return digits(nanos / 1e9) + " s";
        }
        if (size >= 1e6) {
            return digits(nanos / 1e6) + " ms";
        }
        return size >= 1e3 ? digits(nanos / 1e3) + " µs" : digits(nanos) + " ns";
    }

    /** An instant in a trace, to the microsecond, such as {@code 28.140 ms}. */
    public static String instant(long nanos) {
        return BigDecimal.valueOf(nanos, 6).setScale(3, RoundingMode.HALF_UP).toPlainString() + " ms";
    }

    /** An instant with every digit: a fast bus has many edges in a microsecond. */
    @API(status = API.Status.INTERNAL)
    public static String exactInstant(long nanos) {
        return BigDecimal.valueOf(nanos, 6).toPlainString() + " ms";
    }

    /** A number to six significant digits, with no trailing zeros. */
    public static String digits(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .round(SHOWN_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }
}
