package dev.busbench.suites.greenhouse;

import dev.busbench.bench.Bench;
import dev.busbench.bench.NotWiredException;
import dev.busbench.profiles.greenhouse.Actuator;
import dev.busbench.profiles.greenhouse.GreenhouseBus;
import java.util.List;

/** Finds the actuators whose outputs a bench can see. */
final class ActuatorTaps {
    private ActuatorTaps() {}

    /** The fitted actuators whose taps are all wired. With none, the test is skipped. */
    static List<Actuator> wired(GreenhouseBus bus, Bench bench) {
        List<Actuator> wired = Actuator.of(bus.slaves()).stream()
                .filter(actuator -> actuator.taps().stream().allMatch(bench::has))
                .toList();
        if (wired.isEmpty()) {
            throw new NotWiredException("no actuator's outputs are tapped");
        }
        return wired;
    }
}
