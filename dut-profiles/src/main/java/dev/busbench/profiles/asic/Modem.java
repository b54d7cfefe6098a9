package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.LiveReceiver;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;
import java.util.List;

/** The emulated peripherals' FSK modem, between CABLE and their logic pins on BUS. */
final class Modem implements LineReceiver {
    /** The demodulator reports a tone this many of its resolutions late at most. */
    private static final int LAG = 4;

    private final Clock clock;
    private final Pin logic;
    private final Transceiver cable;
    private final long delay;
    private long heard = Long.MIN_VALUE;
    private long sentUntil = Long.MIN_VALUE;

    Modem(Wiring wiring, Settings settings) {
        Tones tones = Tones.of(settings);
        clock = wiring.clock();
        logic = wiring.pin(AsicLines.BUS);
        cable = new Transceiver(wiring, AsicLines.CABLE, new AsicCodec(settings), tones);
        delay = LAG * tones.resolution();
        LiveReceiver.attach(clock, wiring.pin(AsicLines.CABLE), tones.demodulator(this));
    }

    @Override
    public void change(long time, Level level) {
        if (!level.isKnown()) {
            clock.at(time + delay, logic::release);
        } else if (time > sentUntil) {
            heard = time;
            clock.at(time + delay, () -> logic.set(level == Level.HIGH));
        }
    }

    /** Sends an answer in tones if its request came in tones. That keeps them out of the traces of all other tests. */
    void answer(AsicFrame request, List<Boolean> halves, double speed) {
        if (heard >= request.start()) {
            sentUntil = cable.send(halves, speed);
        }
    }
}
