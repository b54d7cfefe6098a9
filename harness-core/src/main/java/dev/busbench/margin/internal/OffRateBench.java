package dev.busbench.margin.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.Console;
import dev.busbench.bench.Model;
import dev.busbench.bench.SelfCheck;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.internal.ForwardingWiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.trace.Trace;
import java.util.Optional;

/** A bench on which the harness's serial ports run off their rate, as those of a partner with a wrong clock would. */
final class OffRateBench extends ForwardingWiring implements Bench {
    private final Bench bench;
    private final double factor;

    OffRateBench(Bench bench, double errorPercent) {
        super(bench);
        this.bench = bench;
        this.factor = 1 + errorPercent / 100;
    }

    @Override
    public UartPort uart(String rxLine, String txLine, UartFormat format) {
        return bench.uart(rxLine, txLine, format.withBaud(format.baud() * factor));
    }

    @Override
    public Trace trace() {
        return bench.trace();
    }

    @Override
    public SelfCheck selfCheck() {
        return bench.selfCheck();
    }

    @Override
    public void powerUp() {
        bench.powerUp();
    }

    @Override
    public Optional<Model> device() {
        return bench.device();
    }

    @Override
    public Optional<Console> console() {
        return bench.console();
    }

    @Override
    public void close() {
        bench.close();
    }
}
