package dev.busbench.bench.internal;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.SpiPort;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.trace.Note;
import java.util.random.RandomGenerator;

/** Wiring that passes everything on, for a subclass that changes a part of it. */
public abstract class ForwardingWiring implements Wiring {
    private final Wiring next;

    protected ForwardingWiring(Wiring next) {
        this.next = next;
    }

    @Override
    public Clock clock() {
        return next.clock();
    }

    @Override
    public boolean has(String line) {
        return next.has(line);
    }

    @Override
    public Pin pin(String line) {
        return next.pin(line);
    }

    @Override
    public UartPort uart(String rxLine, String txLine, UartFormat format) {
        return next.uart(rxLine, txLine, format);
    }

    @Override
    public RandomGenerator random() {
        return next.random();
    }

    @Override
    public void note(Note note) {
        next.note(note);
    }

    @Override
    public SpiPort spi(SpiSetup setup) {
        return next.spi(setup);
    }
}
