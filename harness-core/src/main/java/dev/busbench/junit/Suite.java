package dev.busbench.junit;

import dev.busbench.input.Names;

/** The bundled kinds of test. */
public enum Suite {
    /** The bus rules alone. */
    PROTOCOL,
    /** The board's functions. */
    ACCEPTANCE,
    /** Timing figures against their limits. */
    TIMING,
    /** All of the above. */
    REGRESSION;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
