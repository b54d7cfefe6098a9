package dev.busbench.profiles.standard.internal;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import org.jspecify.annotations.Nullable;

/** Measures one figure in one judging: each value goes into its timing and, if there is a limit, to its rule. */
public final class Gauge {
    /** The longest spike that the inputs of a fast I2C device must ignore. Other chips filter about as much. */
    private static final long SPIKE = 50;

    private final Figure figure;
    private final Limits limits;
    /** The limits of what is added, which for a rate is its period. */
    private final Limits judged;

    private final long resolution;
    private final boolean isBounded;
    private final boolean isRate;
    private final Findings findings;
    private final @Nullable Tally tally;
    private boolean isCoarse;
    private String remark = "";

    public Gauge(Figure figure, Judging judging) {
        this(figure, judging, judging.resolution());
    }

    /** For a figure whose timing states the resolution {@code known}, in its own unit. */
    public Gauge(Figure figure, Judging judging, double known) {
        this.figure = figure;
        limits = figure.limits(judging.settings());
        resolution = judging.resolution();
        isBounded = limits.isBounded();
        isRate = figure.dimension() == Dimension.RATE;
        judged = isRate ? periods(limits) : limits;
        findings = judging.findings(figure.rule());
        tally = judging.hasRealEdges() && isJudged(figure.rule().side(), judging)
                ? judging.timing(figure.rule().id(), limits, isRate ? knownAtLimit() : known)
                : null;
        if (tally != null && figure.bound() == Bound.LEAST) {
            tally.leastIsWorst();
        }
    }

    /** Whether a side's duties count in this judging. */
    public static boolean isJudged(Side side, Judging judging) {
        CoverageLog coverage = CoverageLog.of(judging);
        return side == Side.BOTH || (side == Side.MASTER ? coverage.isMasterJudged() : coverage.areSlavesJudged());
    }

    /** Times are whole nanoseconds, so a lawful period may be rounded to either side. */
    private static Limits periods(Limits rates) {
        return new Limits(
                Double.isFinite(rates.max()) ? Math.floor(Dimension.inverse(rates.max())) : Double.NEGATIVE_INFINITY,
                Double.isFinite(rates.min()) ? Math.ceil(Dimension.inverse(rates.min())) : Double.POSITIVE_INFINITY,
                Unit.NANOSECONDS);
    }

    private double knownAtLimit() {
        return Double.isFinite(limits.max())
                ? limits.max() - Dimension.inverse(Dimension.inverse(limits.max()) + (double) resolution)
                : 0;
    }

    public Limits limits() {
        return limits;
    }

    /** What a time would be judged as. */
    public Verdict verdictOf(long time) {
        return judged.judge((double) time, (double) resolution);
    }

    /** Adds the time between two edges; for a rate, its period. */
    public void add(long from, long to, String line) {
        add(from, line, (double) (to - from), (double) resolution);
    }

    /** Adds a value that is known to within {@code known}. */
    public void add(long at, String line, double value, double known) {
        if (tally == null) {
            return;
        }
        tally.add(at, isRate ? Dimension.inverse(Math.max(1, value)) : value);
        if (!isBounded) {
            return;
        }
        Verdict verdict = judged.judge(value, known);
        if (verdict == Verdict.PASS) {
            findings.pass();
        } else if (isCoarse) {
            findings.report(Verdict.INCONCLUSIVE, at, line, () -> describe(value), (double) resolution / 10);
        } else {
            findings.report(
                    verdict,
                    at,
                    line,
                    () -> describe(value) + (verdict == Verdict.FAIL ? hint(value) + remark : ""),
                    neededPeriod(value, known));
        }
    }

    /** Adds a time only if it surely fails. That suits edges outside any transaction, which prove nothing when they are lawful. */
    public void addIfWrong(long from, long to, String line) {
        if (verdictOf(to - from) == Verdict.FAIL) {
            add(from, to, line);
        }
    }

    /** The capture may have lost whole pulses, so that what looks like a failure is only a doubt. */
    public void doubtFailures() {
        isCoarse = true;
    }

    /** Says with each failure where the limit came from. */
    public void remark(String text) {
        remark = "; " + text;
    }

    /** Two edges fell in one sample, and it takes their order to know whether the figure is 0. */
    public void unordered(long at, String line) {
        if (tally != null && isBounded && limits.min() > 0) {
            findings.report(
                    Verdict.INCONCLUSIVE,
                    at,
                    line,
                    () -> line + " changed in the same sample as the clock, and " + figure.what() + " must be "
                            + limits,
                    Math.min(limits.min(), (double) resolution / 2));
        }
    }

    private String describe(double value) {
        double shown = isRate ? Dimension.inverse(Math.max(1, value)) : value;
        return figure.what() + " was " + limits.unit().format(shown) + "; it must be " + limits;
    }

    private String hint(double value) {
        boolean maySpike =
                figure.dimension() == Dimension.TIME && value > 0 && value <= SPIKE && limits.min() > 4 * SPIKE;
        return maySpike ? "; if that is a spike that the inputs filter, --glitch " + (SPIKE + 1) + "ns removes it" : "";
    }

    /** A finer reading may itself be a sample off, so two must fit in the margin. One that reads as the limit gets ten times the rate. */
    private double neededPeriod(double value, double known) {
        return (double) resolution * Math.max(0.1, Math.abs(judged.margin(value)) / known / 2);
    }
}
