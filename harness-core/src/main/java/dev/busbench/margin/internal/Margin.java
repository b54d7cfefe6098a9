package dev.busbench.margin.internal;

import dev.busbench.junit.Suite;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a search found; also its stored form.
 *
 * @param verdict that at the specified value, unless the search was cut short
 * @param lower the low end of the passing stretch that is nearest to the specified value; null if nothing passed
 * @param points every value tried, in rising order
 */
public record Margin(
        int formatVersion,
        Outcome verdict,
        String profile,
        String bench,
        Suite suite,
        long seed,
        Map<String, String> parameters,
        String parameter,
        Scale unit,
        double specified,
        double resolution,
        @Nullable Limit lower,
        @Nullable Limit upper,
        List<Point> points) {
    /** The version of the stored form. */
    public static final int FORMAT_VERSION = 1;

    /**
     * One end of a passing stretch.
     *
     * @param passes its last value
     * @param fails the nearest value beyond it that failed; null if none did
     * @param margin how far it reaches past the specified value; negative if it falls short of it
     */
    public record Limit(double passes, @Nullable Double fails, double margin) {}

    /** The findings, a sentence to a line. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        points.stream()
                .filter(point -> point.value() == specified)
                .forEach(point -> lines.add(
                        point.verdict() + " at the specified " + parameter + " of " + unit.format(specified)));
        if (verdict.isCutShort()) {
            lines.add("the search was cut short (" + verdict + "), so it gives no limits");
        } else if (lower == null || upper == null) {
            lines.add("no value passed");
        } else {
            lines.add(describe("down", lower));
            lines.add(describe("up", upper));
        }
        return lines;
    }

    private String describe(String way, Limit limit) {
        Double fails = limit.fails();
        if (fails == null && limit.margin() == 0) {
            return "no verdict further " + way + " than the specified value";
        }
        String beyond = fails == null ? "no failure was seen beyond it" : "fails at " + unit.format(fails);
        String margin = limit.margin() < 0
                ? unit.format(-limit.margin()) + " short of the specified value"
                : "margin " + (fails == null ? "at least " : "") + unit.format(limit.margin());
        return "works " + way + " to " + unit.format(limit.passes()) + "; " + beyond + "; " + margin;
    }
}
