package dev.busbench.noise;

import dev.busbench.bench.Pin;
import dev.busbench.bench.SpiPort;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.ForwardingWiring;
import dev.busbench.decode.UartFormat;
import java.util.function.Function;

/** Wiring whose pins and ports pass what they send through their line's disturbance. */
final class NoisyWiring extends ForwardingWiring {
    private final Wiring clean;
    private final Function<String, Disturbance> lines;

    NoisyWiring(Wiring clean, Function<String, Disturbance> lines) {
        super(clean);
        this.clean = clean;
        this.lines = lines;
    }

    @Override
    public Pin pin(String line) {
        return new NoisyPin(clean.pin(line), clean.clock(), lines.apply(line));
    }

    @Override
    public UartPort uart(String rxLine, String txLine, UartFormat format) {
        return new NoisyUart(other -> clean.uart(rxLine, txLine, other), format, clean.clock(), lines.apply(txLine));
    }

    @Override
    public SpiPort spi(SpiSetup setup) {
        return new NoisySpi(clean.spi(setup), setup.hertz(), clean.clock(), lines.apply(setup.mosi()));
    }
}
