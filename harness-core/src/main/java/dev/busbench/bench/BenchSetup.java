package dev.busbench.bench;

import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Side;
import org.jspecify.annotations.Nullable;

/**
 * What a bench is opened for.
 *
 * @param dut the side under test, {@link Side#MASTER} or {@link Side#SLAVES}; the harness plays the other
 * @param fault the fault to inject into the device, if any
 * @param deviceSettings what an emulated device is built to; a margin search moves only {@code settings}
 */
public record BenchSetup(
        Profile profile,
        Settings settings,
        Side dut,
        @Nullable Fault fault,
        long seed,
        Settings deviceSettings) {
    /** A setup whose device has the same settings as the harness. */
    public BenchSetup(Profile profile, Settings settings, Side dut, @Nullable Fault fault, long seed) {
        this(profile, settings, dut, fault, seed, settings);
    }

    /** This setup, with an emulated device that is built to other settings than the harness. */
    public BenchSetup withDeviceSettings(Settings device) {
        return new BenchSetup(profile, settings, dut, fault, seed, device);
    }
}
