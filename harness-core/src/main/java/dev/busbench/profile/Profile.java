package dev.busbench.profile;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.rule.Protocol;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A protocol with models of both its sides. Implementations are found with {@link java.util.ServiceLoader}. */
public interface Profile extends Protocol {

    /** The faults; every rule must be tripped by at least one. */
    List<Fault> faults();

    /**
     * Builds one side as the device under test, just out of reset. Like real firmware, a master then runs by itself.
     *
     * @param fault one of {@link #faults()} that belongs to this side, or null for a healthy device
     */
    Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault);

    /** Builds the side that the harness plays opposite {@code dut}. A test gets it by declaring a parameter of its type. */
    Model counterpart(Side dut, Wiring wiring, Settings settings);

    /**
     * How long the device may take to start, in nanoseconds. What its lines do in that time is not judged, and {@link
     * dev.busbench.bench.Bench#powerUp} waits it out if the device is the slaves. By default it is the
     * parameter {@code boot}, if that is a time.
     */
    default long boot(Settings settings) {
        for (Setting<?> setting : parameters()) {
            if (setting.name().equals("boot") && settings.get(setting) instanceof Long nanos) {
                return nanos;
            }
        }
        return 0;
    }

    /** The lines that keep a device still, such as a motor enable, and the level at which a bench holds each outside tests. */
    default Map<String, Level> safeLevels(Settings settings) {
        return Map.of();
    }
}
