package dev.busbench.assertion;

import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.junit.internal.BenchSession;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Timings;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Signal;
import java.time.Duration;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractAssert;

/** Assertions on one line of a trace. A timing assertion holds for every cycle or pulse, and needs at least one. */
public final class LineAssert extends AbstractAssert<LineAssert, Signal> {
    private final long end;

    LineAssert(Signal signal, long end) {
        super(signal, LineAssert.class);
        this.end = end;
    }

    /** The high share of each period. */
    public LineAssert hasDutyCycle(Quantity duty, Tolerance tolerance) {
        return holds(Timings.duty(actual, Limits.around(duty, tolerance.amount())));
    }

    /** The time from each rising edge to the next. */
    public LineAssert hasPeriod(Quantity period, Tolerance tolerance) {
        return holds(Timings.period(actual, Limits.around(period, tolerance.amount())));
    }

    /** The same. */
    public LineAssert hasPeriod(Duration period, Duration tolerance) {
        return hasPeriod(period, new Tolerance(Quantity.of(tolerance)));
    }

    /** The same, with a tolerance such as {@code within(percent(2))}. */
    public LineAssert hasPeriod(Duration period, Tolerance tolerance) {
        return hasPeriod(Quantity.of(period), tolerance);
    }

    /** The length of each pulse at a level. */
    public LineAssert hasPulseWidth(Level level, Quantity width, Tolerance tolerance) {
        return holds(Timings.pulseWidth(actual, level, Limits.around(width, tolerance.amount())));
    }

    /** The same. */
    public LineAssert hasPulseWidth(Level level, Duration width, Duration tolerance) {
        return hasPulseWidth(level, width, new Tolerance(Quantity.of(tolerance)));
    }

    /** The same, with a tolerance such as {@code within(percent(2))}. */
    public LineAssert hasPulseWidth(Level level, Duration width, Tolerance tolerance) {
        return hasPulseWidth(level, Quantity.of(width), tolerance);
    }

    /** The line rises at least once. */
    public LineAssert pulses() {
        if (IntStream.range(0, actual.size()).noneMatch(change -> actual.isEdge(change, Edge.RISING))) {
            long start = actual.size() == 0 ? end : actual.time(0);
            throw failure(
                    "%s did not rise between %s and %s; it must pulse",
                    actual.channel().name(), Nanos.instant(start), Nanos.instant(end));
        }
        BenchSession.observed();
        return this;
    }

    /** The line has this level all through the trace. */
    public LineAssert staysAt(Level level) {
        is(level, actual.size() == 0 ? end : actual.time(0), "stay");
        for (int i = 0; i < actual.size(); i++) {
            is(level, actual.time(i), "stay");
        }
        return this;
    }

    /** The line has this level when the trace ends. */
    public LineAssert endsAt(Level level) {
        is(level, end, "end");
        return this;
    }

    private void is(Level level, long time, String verb) {
        Level seen = actual.levelAt(time);
        if (seen != level) {
            String message = "%s was %s at %s; it must %s %s"
                    .formatted(actual.channel().name(), Names.of(seen), Nanos.instant(time), verb, Names.of(level));
            if (seen == Level.UNKNOWN) {
                throw new InconclusiveException(message);
            }
            throw failure("%s", message);
        }
    }

    private LineAssert holds(Distribution timing) {
        if (timing.verdict() == Verdict.INCONCLUSIVE) {
            throw new InconclusiveException(timing.describe());
        }
        if (timing.verdict() != Verdict.PASS) {
            throw failure("%s", timing.describe());
        }
        BenchSession.observed();
        return this;
    }
}
