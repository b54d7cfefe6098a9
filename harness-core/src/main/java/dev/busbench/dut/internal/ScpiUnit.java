package dev.busbench.dut.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit as SCPI has it, which is without a prefix, and the power of ten of the prefix that it was written with. */
public record ScpiUnit(String base, int exponent) {
    /** The power of ten of each SI prefix. */
    public static final Map<String, Integer> PREFIXES =
            Map.of("", 0, "p", -12, "n", -9, "u", -6, "µ", -6, "μ", -6, "m", -3, "k", 3, "M", 6, "G", 9);

    /** Mega and giga go with few units, as {@code MA} is SCPI's own way to write milliamperes. */
    private static final Pattern KNOWN = Pattern.compile(
            "([pnuµμmk]?)(Ah|Wh|VA|[AVWFHSs])\\s?(?i:dc|ac|rms|pp|pk)?|([pnuµμmkMG]?)(Hz|[\u03A9\u2126]|(?i:ohms?))");

    private static final Pattern DOUBTFUL = Pattern.compile(
            "(?iu)(?!(?-i:Pa|psi)$)(pico|nano|micro|milli|kilo|mega|giga|[pnuµμmkg][\\s-]?([avwfhs\u03A9\u2126]|ohm)).*");

    /**
     * Reads a unit. One that is not electrical, such as °C, stands for itself.
     *
     * @throws InputException if it seems to have a prefix that would be missed
     */
    public static ScpiUnit of(String typed) {
        String unit = typed.strip();
        return known(unit).orElseGet(() -> {
            if (DOUBTFUL.matcher(unit).matches()) {
                throw new InputException("a reading cannot be converted to " + Names.quote(unit)
                        + "; write a unit such as A, mA, mV, kohm or MHz");
            }
            return new ScpiUnit(unit, 0);
        });
    }

    /** The electrical unit that this is, if it is one. */
    static Optional<ScpiUnit> known(String unit) {
        Matcher parts = KNOWN.matcher(unit);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int first = parts.group(2) == null ? 3 : 1;
        return Optional.of(
                new ScpiUnit(parts.group(first + 1), Objects.requireNonNull(PREFIXES.get(parts.group(first)))));
    }

    /** Whether both measure the same thing. Instruments write in capitals. */
    boolean isLike(ScpiUnit other) {
        return spelt().equals(other.spelt());
    }

    private String spelt() {
        return base.toLowerCase(Locale.ROOT)
                .replaceFirst("^(ohms|\u03C9)$", "ohm")
                .replaceFirst("^(°|deg ?)(?=[cf]$)", "");
    }
}
