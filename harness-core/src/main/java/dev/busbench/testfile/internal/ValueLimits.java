package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.dut.PinFigure;
import dev.busbench.dut.internal.ScpiUnit;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code min}, {@code max} and {@code unit}, and the numbers that a board prints. */
final class ValueLimits {
    private static final String DECIMAL = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?";
    private static final Pattern NUMBER = Pattern.compile("0[xX](\\p{XDigit}{1,15})|" + DECIMAL);
    private static final Pattern AMOUNT = Pattern.compile("(0[xX]\\p{XDigit}{1,15}|" + DECIMAL + ")\\s*([^\\d.,].*)?");

    private ValueLimits() {}

    /** A decimal number, or a hex one after {@code 0x}. */
    static Optional<BigDecimal> number(String text) {
        Matcher number = NUMBER.matcher(text.strip());
        if (!number.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                number.group(1) == null
                        ? new BigDecimal(number.group())
                        : BigDecimal.valueOf(Long.parseLong(number.group(1), 16)));
    }

    /** The limits of a printed value. A bound may have the unit with another prefix, as {@code 200mA} beside {@code A}. */
    static Limits ofPrinted(Fields keys) {
        List<String> suffixes = suffixes(keys);
        String unit = keys.find("unit")
                .map(Yaml::text)
                .orElse(suffixes.isEmpty() ? "" : suffixes.get(0))
                .strip();
        // 200mA alone does not say whether the board prints amperes or milliamperes.
        if (!keys.has("unit")
                && (suffixes.size() > 1
                        || (unit.length() > 1 && ScpiUnit.PREFIXES.containsKey(unit.substring(0, 1))))) {
            throw keys.parent().error("say with 'unit' in which unit the board prints this value");
        }
        return of(keys, new Unit(unit), text -> inUnit(text, unit));
    }

    /** The limits of an instrument's reading. With no {@code unit}, {@code 200mA} is 0.2 A, as the reply is in amperes. */
    static Limits ofReading(Fields keys) {
        List<String> suffixes = suffixes(keys);
        String unit = keys.find("unit")
                .map(key -> key.text().strip())
                .orElseGet(() -> suffixes.isEmpty()
                        ? ""
                        : keys.parent()
                                .checked(() -> ScpiUnit.of(suffixes.get(0)))
                                .base());
        keys.find("unit").ifPresent(key -> key.as(ScpiUnit::of));
        boolean isBareInDoubt = !keys.has("unit") && suffixes.stream().anyMatch(suffix -> !suffix.equals(unit));
        return of(keys, new Unit(unit), text -> {
            double bound = inUnit(text, unit);
            if (isBareInDoubt && bound != 0 && amount(text).group(2) == null) {
                throw new InputException("give " + Names.quote(text) + " its unit, as the other limit has one");
            }
            return bound;
        });
    }

    private static List<String> suffixes(Fields keys) {
        return Stream.of("min", "max")
                .flatMap(key -> keys.find(key).stream())
                .map(bound -> bound.as(text ->
                        Objects.requireNonNullElse(amount(text).group(2), "").strip()))
                .filter(suffix -> !suffix.isEmpty())
                .distinct()
                .toList();
    }

    /** The limits of a figure of a line. */
    static Limits ofFigure(Fields keys, PinFigure figure) {
        return of(
                keys,
                figure.unit(),
                switch (figure) {
                    case FREQUENCY -> text -> text.matches("(?i)0+\\s*(hz)?") ? 0 : Values.frequency(text);
                    case DUTY -> Values::percent;
                    default -> text -> (double) Values.duration(text);
                });
    }

    private static Limits of(Fields keys, Unit unit, Function<String, Double> parser) {
        Limits limits = new Limits(
                keys.find("min").map(bound -> bound.as(parser)).orElse(Double.NEGATIVE_INFINITY),
                keys.find("max").map(bound -> bound.as(parser)).orElse(Double.POSITIVE_INFINITY),
                unit);
        if (limits.min() > limits.max()) {
            throw keys.get("min").error("it is above 'max', so nothing could pass");
        }
        return limits;
    }

    private static Matcher amount(String text) {
        String typed = text.strip().replace('−', '-');
        Matcher amount = AMOUNT.matcher(
                typed.matches("-?[1-9]\\d{0,2},\\d{3}(\\D.*)?") ? typed : typed.replaceFirst("(?<=\\d),(?=\\d)", "."));
        if (!amount.matches()) {
            throw new InputException(Names.quote(text) + " is not a number such as 25.5 or 200mA");
        }
        return amount;
    }

    private static double inUnit(String text, String unit) {
        Matcher amount = amount(text);
        BigDecimal number = number(amount.group(1)).orElseThrow();
        String suffix = Objects.requireNonNullElse(amount.group(2), unit).strip();
        if (suffix.equals(unit)) {
            return number.doubleValue();
        }
        for (Map.Entry<String, Integer> own : ScpiUnit.PREFIXES.entrySet()) {
            for (Map.Entry<String, Integer> wanted : ScpiUnit.PREFIXES.entrySet()) {
                String base = suffix.startsWith(own.getKey())
                        ? suffix.substring(own.getKey().length())
                        : "";
                if (!base.isEmpty() && unit.equals(wanted.getKey() + base)) {
                    return number.scaleByPowerOfTen(own.getValue() - wanted.getValue())
                            .doubleValue();
                }
            }
        }
        throw new InputException(Names.quote(text) + " is not in " + Names.quote(unit));
    }
}
