package dev.busbench.format.internal.csv;

import dev.busbench.format.ReadOptions;
import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where a file's times come from. It never guesses a unit or a rate.
 *
 * @param column the column of times or sample numbers, or -1
 */
record TimeBase(int column, RowClock clock) {
    private static final MathContext PERIOD_DIGITS = new MathContext(30, RoundingMode.UP);

    static TimeBase find(Preamble preamble, List<Survey> surveys, ReadOptions options) {
        int column = timeColumn(preamble, surveys);
        Optional<String> increment = preamble.setting("tInc");
        if (increment.isPresent()) {
            // The time column beside it has as few as four digits.
            int printed = TimeUnits.namesTime(preamble.heading(0)) ? 0 : -1;
            return new TimeBase(
                    printed, rigol(preamble, -1, preamble.setting("t0").orElse("0"), increment.get()));
        }
        OptionalDouble declared = preamble.sampleRate();
        OptionalDouble rate = declared.isPresent() ? declared : options.sampleRate();
        Optional<RowClock> own = column < 0 ? Optional.empty() : ownClock(preamble, column, surveys.get(column));
        if (own.isPresent()) {
            return new TimeBase(column, own.get());
        }
        boolean counts = column < 0 || TimeUnits.namesSamples(preamble.heading(column));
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

    private static int timeColumn(Preamble preamble, List<Survey> surveys) {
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
        int column = likeliestFirst.stream()
                .flatMapToInt(test -> IntStream.range(0, surveys.size()).filter(test))
                .findFirst()
                .orElse(-1);
        if (column >= 0
                && named.test(column)
                && !preamble.isOwn()
                && Collections.frequency(preamble.headings(), preamble.heading(column)) > 1) {
            throw preamble.error("there are several time columns; export with one for all channels");
        }
        return column;
    }

    private static Optional<RowClock> ownClock(Preamble preamble, int column, Survey survey) {
        List<String> headings = preamble.headings().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        String increment = preamble.unit(headings.indexOf("increment"));
        if (!increment.isEmpty()) {
            return Optional.of(rigol(preamble, column, preamble.unit(headings.indexOf("start")), increment));
        }
        if (RowClock.isDate(survey.first)) {
            return Optional.of(new RowClock.Dates(
                    column, RowClock.Dates.parse(survey.first).orElse(Instant.EPOCH)));
        }
        OptionalDouble rate = preamble.sampleRate();
        if (rate.isPresent()
                && !preamble.declaredNames().isEmpty()
                && !TimeUnits.namesSamples(preamble.heading(column))) {
            return Optional.of(sigrok(column, rate.getAsDouble(), survey.first, preamble.timeUnit(column)));
        }
        OptionalInt unit = preamble.timeUnit(column);
        boolean inCells = survey.timed || survey.example.matches(".*\\d\\h*\\p{L}?s");
        return unit.isPresent() || inCells ? Optional.of(new RowClock.Times(column, unit)) : Optional.empty();
    }

    /**
     * sigrok counts in the largest unit that is no longer than a sample. Version 0.5 adds up a period that it has
     * rounded down, from one period on (41, 82, 123 at 24 MHz), so its times are turned back into sample numbers.
     */
    private static RowClock sigrok(int column, double hertz, String first, OptionalInt stated) {
        int unit = TimeUnits.SECONDS;
        double perSecond = 1;
        while (perSecond < hertz && unit > -6) {
            perSecond *= 1000;
            unit -= 3;
        }
        long stride = (long) (perSecond / hertz);
        if (stride > 0 && first.equals(Long.toString(stride)) && stated.orElse(unit) == unit) {
            return new RowClock.Samples(column, stride, period(hertz).negate(), period(hertz));
        }
        return new RowClock.Times(column, OptionalInt.of(stated.orElse(unit)));
    }

    private static RowClock rigol(Preamble preamble, int column, String start, String increment) {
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
