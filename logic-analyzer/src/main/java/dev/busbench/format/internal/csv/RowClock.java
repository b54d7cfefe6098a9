package dev.busbench.format.internal.csv;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives rows their times. Each row has a tick; only a row that changes something needs it turned into a time. */
sealed interface RowClock {
    Pattern DATE = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[Tt ](\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?)\\d*+ ?([Zz]|[+-]\\d\\d(?::?\\d\\d)?)?");

    /** The tick of a row that has {@code rowsBefore} rows of data above it. */
    long tick(DelimitedText row, CellNumber number, long rowsBefore);

    /** A tick in nanoseconds. */
    default long nanos(long tick, DelimitedText row) {
        return tick;
    }

    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    private static InputException notA(DelimitedText row, int column, String expected) {
        return row.error(
                row.isEmpty(column) ? "the time is missing" : Names.quote(row.text(column)) + " is not " + expected);
    }

    /** Times in a column. A unit in the cell goes before {@code unit}, the heading's. */
    record Times(int column, OptionalInt unit) implements RowClock {
        @Override
        public long tick(DelimitedText row, CellNumber number, long rowsBefore) {
            if (!number.read(column)) {
                throw notA(row, column, "a time");
            }
            OptionalInt power = number.unit().isEmpty() ? unit : TimeUnits.of(number.unit());
            if (power.isEmpty() && number.value() != 0) {
                throw notA(row, column, "a time with a unit such as s, ms, us or ns");
            }
            return number.scaled(power.orElse(0));
        }
    }

    /** Times whose sign is wrong, in rows that are in the right order. */
    record Negated(Times times) implements RowClock {
        @Override
        public long tick(DelimitedText row, CellNumber number, long rowsBefore) {
            return -times.tick(row, number, rowsBefore);
        }
    }

    /** ISO 8601 dates, counted from {@code origin}. */
    final class Dates implements RowClock {
        private static final int FRACTION_AT = "2026-01-30T14:06:09.".length();

        private final int column;
        private final Instant origin;
        /** A date is slow to parse, and many rows share their second. */
        private @Nullable Second latest;

        private record Second(String text, long nanos) {}

        Dates(int column, Instant origin) {
            this.column = column;
            this.origin = origin;
        }

        static Optional<Instant> parse(String cell) {
            Matcher parts = DATE.matcher(cell);
            if (!parts.matches()) {
                return Optional.empty();
            }
            try {
                String offset = Objects.requireNonNullElse(parts.group(3), "Z");
                String zone = offset.length() == "+0100".length()
                        ? offset.substring(0, 3) + ":" + offset.substring(3)
                        : offset;
                return Optional.of(OffsetDateTime.parse(
                                parts.group(1) + "T" + parts.group(2).replace(',', '.') + zone)
                        .toInstant());
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }

        @Override
        public long tick(DelimitedText row, CellNumber number, long rowsBefore) {
            String cell = row.text(column);
            int end = FRACTION_AT;
            long fraction = 0;
            for (long place = 100_000_000; isDigit(cell, end); place /= 10) {
                fraction += place * (cell.charAt(end++) - '0');
            }
            boolean split = end > FRACTION_AT && ".,".indexOf(cell.charAt(FRACTION_AT - 1)) >= 0;
            String text = split ? cell.substring(0, FRACTION_AT) + "0" + cell.substring(end) : cell;
            Second second = latest;
            if (second == null || !second.text().equals(text)) {
                second = new Second(text, sinceOrigin(text, row));
                latest = second;
            }
            return second.nanos() + (split ? fraction : 0);
        }

        private static boolean isDigit(String cell, int at) {
            return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
        }

        private long sinceOrigin(String text, DelimitedText row) {
            return parse(text)
                    .map(time -> Duration.between(origin, time))
                    .filter(since -> since.abs().compareTo(Duration.ofNanos(CellNumber.LARGEST)) <= 0)
                    .orElseThrow(() -> notA(row, column, "a date and time in this capture"))
                    .toNanos();
        }
    }

    /**
     * Samples {@code period} nanoseconds apart, with sample 0 at {@code start}.
     *
     * @param column where the sample's number is, or -1 if every row is the next sample
     * @param stride what that column grows by in one sample
     */
    record Samples(int column, long stride, BigDecimal start, BigDecimal period, double roughStart, double roughPeriod)
            implements RowClock {
        private static final BigDecimal LARGEST = BigDecimal.valueOf(CellNumber.LARGEST);

        Samples(int column, long stride, BigDecimal start, BigDecimal period) {
            this(column, stride, start, period, start.doubleValue(), period.doubleValue());
        }

        @Override
        public long tick(DelimitedText row, CellNumber number, long rowsBefore) {
            if (column < 0) {
                return rowsBefore;
            }
            if (!number.read(column)
                    || !number.unit().isEmpty()
                    || !number.isWhole()
                    || number.scaled(0) % stride != 0) {
                throw notA(
                        row, column, "a sample number; if the column holds times, name their unit, as in 'Time [s]'");
            }
            return number.scaled(0) / stride;
        }

        @Override
        public long nanos(long tick, DelimitedText row) {
            // Below 1e13 doubles err by less than 0.01, so they round as the exact sum does unless it is near a half.
            double span = tick * roughPeriod;
            double rounded = Math.rint(span + roughStart);
            if (Math.abs(span) + Math.abs(roughStart) < 1e13 && Math.abs(span + roughStart - rounded) < 0.49) {
                return (long) rounded;
            }
            BigDecimal time =
                    period.multiply(BigDecimal.valueOf(tick)).add(start).setScale(0, RoundingMode.HALF_UP);
            if (time.abs().compareTo(LARGEST) > 0) {
                throw row.error("the time is too large; the limit is 146 years");
            }
            return time.longValue();
        }
    }
}
