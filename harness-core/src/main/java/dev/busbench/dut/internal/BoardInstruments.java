package dev.busbench.dut.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.InstrumentPort;
import dev.busbench.bench.NotWiredException;
import dev.busbench.dut.Instrument;
import dev.busbench.dut.Instruments;
import dev.busbench.input.Names;
import dev.busbench.junit.Measurements;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;

/** The instruments as one test uses them. */
public record BoardInstruments(BenchProvider benches, BoardControl control, Measurements measurements)
        implements Instruments {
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
                control.start();
                double read = Double.parseDouble(port.query(query));
                double value = Math.abs(read) < 9.9e37 ? read : Double.NaN;
                measurements.check(measurement, new Quantity(value, limits.unit()), limits);
                return value;
            }
        };
    }
}
