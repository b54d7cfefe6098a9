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
 */
public record BenchSetup(
        Profile profile,
        Settings settings,
        Side dut,
        @Nullable Fault fault,
        long seed) {}
