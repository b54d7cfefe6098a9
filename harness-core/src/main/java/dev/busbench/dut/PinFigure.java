package dev.busbench.dut;

import dev.busbench.input.Names;
import dev.busbench.timing.Unit;

/** What can be measured on one line. */
public enum PinFigure {
    /** From each rising edge to the next. */
    PERIOD(Unit.NANOSECONDS),
    FREQUENCY(Unit.HERTZ),
    /** The high share of each period. That of a steady line is 0 or 100 %. */
    DUTY(Unit.PERCENT),
    HIGH_TIME(Unit.NANOSECONDS),
    LOW_TIME(Unit.NANOSECONDS);

    private final String symbol;

    PinFigure(Unit unit) {
        symbol = unit.symbol();
    }

    /** The unit of its limits. */
    public Unit unit() {
        return new Unit(symbol);
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
