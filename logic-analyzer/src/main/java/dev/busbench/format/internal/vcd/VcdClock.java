package dev.busbench.format.internal.vcd;

import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The time in a dump's body, which its {@code #} words move on. */
final class VcdClock {
    /** The most bytes that {@link #skim} looks at: the sign, 16 digits, and what ends them. */
    static final int REACH = 18;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(9).toArray();

    private static final Pattern DECIMAL = Pattern.compile("#\\d{1,19}(\\.\\d{0,30})?([eE][-+]?\\d{1,2})?");

    private final VcdTokens tokens;

    private final LongUnaryOperator nanos;
    private final long safeTicks;
    private final double tickNanos;
    /** The last time that was written as a decimal. */
    private BigDecimal decimal = BigDecimal.ZERO;

    private long decimalTime;
    /** The least whole time that may follow. */
    private long tick;

    private long time;

    /**
     * Most times differ from the one before only in their last eight digits. The rest, from the {@code #} on, is the
     * stem, and is compared but not parsed again. The first stem matches nothing.
     */
    private long stem = -1;

    private long stemMask;
    private int stemLength;
    private long stemTicks;

    VcdClock(VcdTokens tokens, Timescale scale) {
        this.tokens = tokens;
        this.nanos = scale.nanos();
        this.tickNanos = scale.tick();
        this.safeTicks = scale.mostTicks();
    }

    /** In nanoseconds. */
    long time() {
        return time;
    }

    /** Takes a time of up to 16 digits from the {@code #} at {@code at}, and returns its length; or 0 for anything else. */
    int skim(byte[] bytes, int at) {
        long tail = Octets.at(bytes, at + stemLength);
        if ((Octets.at(bytes, at) & stemMask) == stem && Octets.areDigits(tail)) {
            int length = stemLength + Long.BYTES;
            if (VcdTokens.isSpace(bytes[at + length]) && moveTo(stemTicks + Octets.value(tail, Long.BYTES))) {
                return length;
            }
        }
        return skimWithNewStem(bytes, at);
    }

    private int skimWithNewStem(byte[] bytes, int at) {
        long front = Octets.at(bytes, at + 1);
        int digits = Octets.digits(front);
        long next = digits == 0 ? 0 : Octets.value(front, digits);
        if (digits == Long.BYTES) {
            long back = Octets.at(bytes, at + 1 + Long.BYTES);
            int more = Octets.digits(back);
            next = more == 0 ? next : next * POWERS_OF_TEN[more] + Octets.value(back, more);
            digits += more;
            if (more < Long.BYTES) {
                stemLength = 1 + more;
                stemMask = -1L >>> (Long.SIZE - Byte.SIZE * stemLength);
                stem = Octets.at(bytes, at) & stemMask;
                stemTicks = more == 0 ? 0 : Octets.value(front, more) * POWERS_OF_TEN[Long.BYTES];
            }
        }
        return digits > 0 && VcdTokens.isSpace(bytes[at + 1 + digits]) && moveTo(next) ? 1 + digits : 0;
    }

    /** Takes the current token as a time. */
    void advance() {
        long next = 0;
        int digits = tokens.end - tokens.start - 1;
        for (int i = tokens.start + 1; i < tokens.end; i++) {
            int digit = tokens.bytes[i] - '0';
            digits = digit < 0 || digit > 9 ? 0 : digits;
            next = next * 10 + digit;
        }
        if (digits == 0 || digits > 19 || next < 0) {
            advanceToDecimal(tokens.text());
        } else if (!moveTo(next)) {
            throw tokens.error(
                    next < tick
                            ? "time goes back from #" + exact().toPlainString() + " to #" + next
                            : "the time #" + next + " is too large");
        }
    }

    /** Scripts that keep their times in floating point write {@code #3.0}, {@code #3.25} or {@code #1e+06}. */
    private void advanceToDecimal(String word) {
        if (!DECIMAL.matcher(word).matches()) {
            throw tokens.error(Names.quote(word) + " is not a time");
        }
        BigDecimal next = new BigDecimal(word.substring(1));
        if (next.compareTo(BigDecimal.valueOf(safeTicks)) >= 0) {
            throw tokens.error("the time " + word + " is too large");
        }
        if (next.compareTo(exact()) < 0) {
            throw tokens.error("time goes back from #" + exact().toPlainString() + " to " + word);
        }
        long whole = next.longValue();
        long part = Math.round(next.subtract(BigDecimal.valueOf(whole)).doubleValue() * tickNanos);
        decimal = next;
        tick = next.setScale(0, RoundingMode.CEILING).longValue();
        time = Math.min(nanos.applyAsLong(whole) + part, nanos.applyAsLong(tick));
        decimalTime = time;
    }

    /** The time as the file gave it. */
    private BigDecimal exact() {
        boolean isLatest =
                time == decimalTime && decimal.setScale(0, RoundingMode.CEILING).longValue() == tick;
        return isLatest ? decimal : BigDecimal.valueOf(tick);
    }

    private boolean moveTo(long next) {
        if (next < tick || next > safeTicks) {
            return false;
        }
        tick = next;
        time = nanos.applyAsLong(next);
        return true;
    }
}
