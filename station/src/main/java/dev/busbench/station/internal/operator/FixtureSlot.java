package dev.busbench.station.internal.operator;

import dev.busbench.bench.BenchException;
import dev.busbench.station.internal.acceptance.Fixture;
import java.util.function.Function;

/**
 * A fixture of the station, which takes one board after another.
 *
 * @param atStart the fixture as it was when the station started; no board is tested on it
 * @param forBoard makes the fixture for a serial number, anew each time because a run closes it
 */
public record FixtureSlot(Fixture atStart, Function<String, Fixture> forBoard) {
    /** Its name on the page and in the records. */
    public String name() {
        return atStart.name();
    }

    boolean emulated() {
        return atStart.benches().isEmulated();
    }

    /** The fixture for a board. It is what the page says that it is, even if its file has been edited. */
    Fixture open(String serial) {
        Fixture fixture = forBoard.apply(serial);
        if (fixture.benches().isEmulated() != emulated()) {
            fixture.benches().close();
            throw new BenchException("the bench file now describes " + (emulated() ? "a real" : "an emulated")
                    + " board; start the station again");
        }
        return fixture.named(name());
    }
}
