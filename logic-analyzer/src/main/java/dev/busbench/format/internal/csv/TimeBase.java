package dev.busbench.format.internal.csv;

import dev.busbench.format.ReadOptions;
import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where a file's times come from. It never guesses a rate, and says so when it infers a unit.
 *
 * @param column the column of times or sample numbers, or -1
 */
record TimeBase(int column, RowClock clock) {
    private static final MathContext PERIOD_DIGITS = new MathContext(30, RoundingMode.UP);
    private static final int MOST_TIME_COLUMNS = 40;

    /** Each time column, from left to right. A later one serves the columns after it, as in Logic 1's mixed export. */
    static List<TimeBase> findAll(Preamble preamble, List<ColumnSummary> surveys, ReadOptions options) {
        TimeBase first = find(preamble, surveys, options);
        List<TimeBase> all = new ArrayList<>(List.of(first));
        for (int i = first.column + 2; first.column >= 0 && !preamble.remarks().isOwn() && i < surveys.size(); i++) {
            String heading = preamble.heading(i);
            OptionalInt unit = preamble.timeUnit(i);
            boolean again = !heading.isEmpty() && heading.equalsIgnoreCase(preamble.heading(first.column));
            boolean timed = TimeUnits.namesTime(heading)
                    && unit.isPresent()
                    && !surveys.get(i).isLogic();
            // A last column under another heading, such as a wall clock's, serves no channel.
            if (again || (timed && (i + 1 < surveys.size() || first.column > 0))) {
                // Columns of sample numbers may each count at a rate of their own.
                if (!(first.clock instanceof RowClock.Times times) || all.size() == MOST_TIME_COLUMNS) {
                    throw preamble.error(
                            "there are several time columns; export at most " + MOST_TIME_COLUMNS + ", in seconds");
                }
                all.add(new TimeBase(i, new RowClock.Times(i, unit.isPresent() ? unit : times.unit())));
            }
        }
        return all;
    }

    private static TimeBase find(Preamble preamble, List<ColumnSummary> surveys, ReadOptions options) {
        int column = timeColumn(preamble, surveys);
        Optional<String> increment = preamble.setting("tInc");
        if (increment.isPresent()) {
            // A time column beside it has as few as four digits, so it gives only the start, which is a step after t0.
            boolean printed = TimeUnits.namesTime(preamble.heading(0));
            String start =
                    printed ? surveys.get(0).first : preamble.setting("t0").orElse("0");
            return new TimeBase(printed ? 0 : -1, stepped(preamble, -1, start, increment.get()));
        }
        String step = preamble.unit(preamble.column("Increment"));
        if (!step.isEmpty()) {
            // Some Rigols number their rows, and others begin with a channel.
            boolean indexed = column >= 0 && preamble.voltsEach(column).isEmpty();
            int index = indexed ? column : -1;
            return new TimeBase(index, stepped(preamble, index, preamble.unit(preamble.column("Start")), step));
        }
        OptionalDouble declared = preamble.remarks().sampleRate();
        OptionalDouble rate = declared.isPresent() ? declared : options.sampleRate();
        Optional<RowClock> own = column < 0 ? Optional.empty() : ownClock(preamble, column, surveys.get(column), rate);
        if (own.isPresent()) {
            return new TimeBase(column, own.get());
        }
        return counted(preamble, column, rate, options);
    }

    /** The time base of a file whose rows, or whose numbers in {@code column}, count samples. */
    private static TimeBase counted(Preamble preamble, int column, OptionalDouble rate, ReadOptions options) {
        boolean counts = column < 0 || TimeUnits.namesSamples(preamble.heading(column));
        Optional<String> interval = preamble.remarks().interval();
        if (counts && rate.isEmpty() && interval.isPresent()) {
            String unit = interval.get().replaceAll("[\\d. ]", "");
            int power = TimeUnits.of(unit).orElseThrow() - TimeUnits.SECONDS;
            return new TimeBase(
                    column,
                    stepped(
                            preamble,
                            column,
                            "0",
                            interval.get().replace(unit, "").strip() + "e" + power));
        }
        if (counts && rate.isEmpty()) {
            throw preamble.error("the file has " + (column < 0 ? "no time column" : "sample numbers")
                    + " and states no sample rate; give it with --samplerate");
        }
        if (!counts && options.sampleRate().isEmpty()) {
            throw preamble.error("the times in column " + (column + 1) + " have no unit; name it in the heading, as in"
                    + " 'Time [s]', or give --samplerate if they count samples");
        }
        return new TimeBase(column, new RowClock.Samples(column, 1, BigDecimal.ZERO, period(rate.getAsDouble())));
    }

    private static BigDecimal period(double hertz) {
        return BigDecimal.valueOf(1_000_000_000)
                .divide(BigDecimal.valueOf(Math.min(hertz, Double.MAX_VALUE)), PERIOD_DIGITS)
                .stripTrailingZeros();
    }

    private static int timeColumn(Preamble preamble, List<ColumnSummary> surveys) {
        IntPredicate named = i -> TimeUnits.namesTime(preamble.heading(i));
        IntPredicate varies = i -> !surveys.get(i).isLogic() || surveys.get(i).rising;
        IntPredicate hasUnit = i -> preamble.timeUnit(i).isPresent() || surveys.get(i).timed;
        List<IntPredicate> likeliestFirst = List.of(
                named.and(hasUnit),
                varies.and(hasUnit).and(i -> i == 0 || surveys.get(i).countsUp()),
                varies.and(i -> TimeUnits.namesSamples(preamble.heading(i))),
                named.and(varies.or(i -> preamble.heading(i).length() > 1)),
                i -> i == 0
                        && surveys.get(i).countsUp()
                        && preamble.voltsEach(i).isEmpty());
        return likeliestFirst.stream()
                .flatMapToInt(test -> IntStream.range(0, surveys.size()).filter(test))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<RowClock> ownClock(
            Preamble preamble, int column, ColumnSummary survey, OptionalDouble rate) {
        if (RowClock.isDate(survey.first)) {
            return Optional.of(new RowClock.Dates(
                    column, RowClock.Dates.parse(survey.first).orElse(Instant.EPOCH)));
        }
        Optional<RowClock> sigrok = sigrok(preamble, column, survey.firstNumber, rate);
        if (sigrok.isPresent()) {
            return sigrok;
        }
        OptionalInt unit = preamble.timeUnit(column);
        boolean inCells = survey.timed || survey.example.matches(".*\\d\\h*\\p{L}?s");
        if (unit.isEmpty() && !inCells) {
            if (!preamble.heading(column).equalsIgnoreCase("Time") || !hasNineDecimals(survey)) {
                return Optional.empty();
            }
            preamble.note("the times have no unit and nine decimals, so they are read as seconds; a heading such as"
                    + " 'Time [ms]' names another unit");
            unit = OptionalInt.of(TimeUnits.SECONDS);
        }
        RowClock.Times times = new RowClock.Times(column, unit);
        if (preamble.isNumbered() && survey.last < survey.firstNumber) {
            preamble.note("the times fall as the row numbers rise, as OWON writes them, so their sign is turned");
            return Optional.of(new RowClock.Negated(times));
        }
        return Optional.of(times);
    }

    /** USBee writes seconds to a nanosecond, and does not say so. */
    private static boolean hasNineDecimals(ColumnSummary survey) {
        String nine = "[-+−]?\\d+[.,]\\d{9}";
        return survey.first.matches(nine) && survey.example.matches(nine) && !survey.example.endsWith("0".repeat(9));
    }

    /**
     * sigrok counts in the largest unit that is no longer than a sample. Version 0.5 adds up a period that it has
     * rounded down, from one period on (41, 82, 123 at 24 MHz), so its times are turned back into sample numbers.
     */
    private static Optional<RowClock> sigrok(Preamble preamble, int column, double first, OptionalDouble rate) {
        String heading = preamble.heading(column);
        boolean labelled = hasSigroksLabels(preamble, heading);
        if (labelled && rate.isEmpty() && first != 0) {
            throw preamble.error(
                    "this sigrok's times can drift, and the file states no sample rate; give it with --samplerate");
        }
        boolean commented = preamble.remarks().sampleRate().isPresent()
                && !preamble.remarks().declaredNames().isEmpty();
        if (rate.isEmpty() || TimeUnits.namesSamples(heading)) {
            return Optional.empty();
        }
        double hertz = rate.getAsDouble();
        int unit = sigrokUnit(hertz);
        long stride = (long) (Math.pow(10, TimeUnits.SECONDS - unit) / hertz);
        int stated = preamble.timeUnit(column).orElse(unit);
        boolean drifts = stride > 0
                && stated == unit
                && (first == stride || preamble.remarks().mentions("by libsigrok 0.5"));
        // With neither comments nor labels, only the first time shows that sigrok wrote the file.
        if (drifts && (commented || labelled || (stride > 1 && heading.matches("Time|")))) {
            return Optional.of(
                    new RowClock.Samples(column, stride, period(hertz).negate(), period(hertz)));
        }
        return commented ? Optional.of(new RowClock.Times(column, OptionalInt.of(stated))) : Optional.empty();
    }

    private static boolean hasSigroksLabels(Preamble preamble, String time) {
        return TimeUnits.of(time).isPresent() && preamble.headings().stream().anyMatch("logic"::equalsIgnoreCase);
    }

    private static int sigrokUnit(double hertz) {
        int unit = TimeUnits.SECONDS;
        while (Math.pow(10, TimeUnits.SECONDS - unit) < hertz && unit > -6) {
            unit -= 3;
        }
        return unit;
    }

    private static RowClock stepped(Preamble preamble, int column, String start, String increment) {
        BigDecimal step = nanos(preamble, increment);
        if (step.signum() <= 0) {
            throw preamble.error("the increment is not above zero");
        }
        return new RowClock.Samples(column, 1, nanos(preamble, start), step);
    }

    private static BigDecimal nanos(Preamble preamble, String seconds) {
        String cell = seconds.replace(',', '.').replace('−', '-');
        if (!cell.matches("[+-]?\\d{0,20}\\.?\\d{1,30}([eE][+-]?\\d{1,3})?")) {
            throw preamble.error("the start or increment " + Names.quote(cell) + " is not a time in seconds");
        }
        return new BigDecimal(cell).movePointRight(TimeUnits.SECONDS).stripTrailingZeros();
    }
}
