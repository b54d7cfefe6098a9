package dev.busbench.profiles.standard.internal.ws281x;

import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.StandardProfile;
import dev.busbench.rule.Judging;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Nanos;
import java.util.List;

/** The {@code ws281x} profile. */
public final class Ws281xProfile extends StandardProfile {
    private static final int LEDS = 3;

    public Ws281xProfile() {
        super(
                "ws281x",
                "the data line of WS2811, WS2812 or SK6812 LEDs, against the chip's pulse times",
                List.of(Ws281xSheet.DIN),
                Ws281xSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new Ws281xMonitor(judging);
    }

    /** Two frames. A 1 that is too short still stays above the threshold, or it would be a lawful 0. */
    @Override
    protected void draw(Playback bus) {
        int bits = LEDS * bus.settings().get(Ws281xSheet.ORDER).bits() - (bus.has(Ws281xSheet.LOST_BIT) ? 1 : 0);
        double oneHigh = Math.max(bus.value(Ws281xSheet.T1H, 0), (double) Ws281xSheet.threshold(bus.settings()) + 1);
        bus.hold(Ws281xSheet.DIN, false, (double) Nanos.millis(1));
        for (int frame = 0; frame < 2; frame++) {
            for (int bit = 1; bit <= bits; bit++) {
                boolean isOne = bus.random().nextBoolean();
                Figure low = bit == bits ? Ws281xSheet.RESET : isOne ? Ws281xSheet.T1L : Ws281xSheet.T0L;
                bus.hold(Ws281xSheet.DIN, true, isOne ? oneHigh : bus.value(Ws281xSheet.T0H, 0))
                        .hold(Ws281xSheet.DIN, false, bus.value(low, 0));
            }
        }
    }
}
