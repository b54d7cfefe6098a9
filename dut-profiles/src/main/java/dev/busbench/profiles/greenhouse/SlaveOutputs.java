package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The outputs of one actuator. */
final class SlaveOutputs {
    private final Clock clock;
    private final Actuator actuator;
    private final Map<Integer, Pin> pins = new TreeMap<>();
    private final long interval;
    private final int stuck;
    private long actions;

    SlaveOutputs(Wiring wiring, Settings settings, Actuator actuator, @Nullable Fault fault) {
        this.clock = wiring.clock();
        this.actuator = actuator;
        interval = settings.get(GreenhouseParameters.INTERVAL)
                * (GreenhouseFaults.SHORT_INTERVAL.equals(fault) ? 4 : 5)
                / 5;
        stuck = GreenhouseFaults.STUCK_OUTPUT.equals(fault) ? 1 : 0;
        List<String> taps = actuator.taps();
        for (int bit = 0; bit < taps.size(); bit++) {
            if (wiring.has(taps.get(bit))) {
                pins.put(1 << bit, wiring.pin(taps.get(bit)));
            }
        }
    }

    void obey(int code) {
        long own = ++actions;
        show(actuator.outputs(code));
        if (actuator.isTimed()) {
            clock.after(actuator.setting(code) * interval, () -> {
                if (actions == own) {
                    show(0);
                }
            });
        }
    }

    private void show(int outputs) {
        pins.forEach((mask, pin) -> pin.set((outputs & ~stuck & mask) != 0));
    }
}
