package dev.busbench.dut.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.InstrumentPort;
import dev.busbench.bench.NotWiredException;
import dev.busbench.dut.Instrument;
import dev.busbench.dut.Instruments;
import dev.busbench.input.Names;
import dev.busbench.junit.Measurements;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The instruments as one test uses them. */
public record BoardInstruments(BenchProvider benches, BoardControl control, Measurements measurements)
        implements Instruments {
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?)\\s*([\\p{L}°%][\\p{L}°% ]{0,10})?");
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|n?inf(inity)?|ovld|overload|ol)");

    /** SCPI's 9.9E37, which an instrument that computes in single precision prints as 9.8999999E37. */
    private static final double OVERLOAD = 9.89e37;

    @Override
    public Instrument named(String name) {
        InstrumentPort port = benches.instrument(name)
                .orElseThrow(() -> new NotWiredException("the bench has no instrument named " + Names.quote(name)));
        return new Instrument() {
            @Override
            public void command(String command) {
                port.command(command);
            }

            @Override
            public String query(String query) {
                return port.query(query);
            }

            @Override
            public double measure(String measurement, String query, Limits limits) {
                ScpiUnit unit = ScpiUnit.of(limits.unit().symbol());
                control.start();
                String reply = port.query(query).strip();
                String told = "the instrument " + name + " answered " + Names.quote(query) + " with "
                        + Names.quote(BoardWatch.shorten(reply));
                Quantity value = new Quantity(read(reply, unit, told), limits.unit());
                if (Double.isNaN(value.value())) {
                    throw overload(measurement, value, limits, told);
                }
                measurements.check(measurement, value, limits);
                return value.value();
            }
        };
    }

    private AssertionError overload(String measurement, Quantity value, Limits limits, String told) {
        AssertionError failure = new AssertionError(measurement + " is an overload or no valid reading: " + told);
        try {
            // With no limits it would be recorded as passed.
            if (limits.isBounded()) {
                measurements.check(measurement, value, limits);
            }
        } catch (AssertionError sooner) {
            failure.initCause(sooner);
        }
        return failure;
    }

    /** NaN for an overload. */
    private static double read(String reply, ScpiUnit wanted, String told) {
        if (NO_NUMBER.matcher(reply).matches()) {
            return Double.NaN;
        }
        Matcher parts = NUMBER.matcher(reply);
        if (!parts.matches()) {
            throw new BenchException(told + ", which is not one number");
        }
        BigDecimal number = new BigDecimal(parts.group(1));
        if (Math.abs(number.doubleValue()) >= OVERLOAD) {
            return Double.NaN;
        }
        int exponent = parts.group(2) == null ? 0 : exponentOf(parts.group(2), wanted, told);
        return number.scaleByPowerOfTen(exponent - wanted.exponent()).doubleValue();
    }

    private static int exponentOf(String suffix, ScpiUnit wanted, String told) {
        Optional<ScpiUnit> known = ScpiUnit.known(suffix);
        ScpiUnit given = known.orElseGet(() -> new ScpiUnit(suffix, 0));
        if (wanted.base().isEmpty() ? known.isEmpty() : !given.isLike(wanted)) {
            throw new BenchException(told
                    + (wanted.base().isEmpty() ? ", which is not one number" : ", which is not in " + wanted.base()));
        }
        return given.exponent();
    }
}
