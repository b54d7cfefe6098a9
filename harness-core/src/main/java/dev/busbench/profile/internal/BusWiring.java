package dev.busbench.profile.internal;

import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.Pin;
import dev.busbench.bench.SpiPort;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.ForwardingWiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.trace.Note;

/** A board's wiring as the models of one of its buses see it: under the names that the bus's profile has for the lines. */
public final class BusWiring extends ForwardingWiring {
    private final BusPlan bus;

    /** A note that only one bus's rules may heed. */
    public record BusNote(String bus, Note note) implements Note {
        @Override
        public String text() {
            return note.text();
        }
    }

    public BusWiring(Wiring board, BusPlan bus) {
        super(board);
        this.bus = bus;
    }

    @Override
    public boolean has(String role) {
        return bus.line(role).filter(super::has).isPresent();
    }

    @Override
    public Pin pin(String role) {
        return super.pin(line(role));
    }

    @Override
    public UartPort uart(String rxLine, String txLine, UartFormat format) {
        return super.uart(line(rxLine), line(txLine), format);
    }

    @Override
    public SpiPort spi(SpiSetup setup) {
        return super.spi(new SpiSetup(
                line(setup.sclk()),
                line(setup.mosi()),
                line(setup.miso()),
                line(setup.select()),
                setup.mode(),
                setup.hertz()));
    }

    @Override
    public void note(Note note) {
        super.note(new BusNote(bus.name(), note));
    }

    private String line(String role) {
        return bus.line(role)
                .orElseThrow(() -> new NotWiredException("the bus " + bus.name() + " has no line " + role));
    }
}
