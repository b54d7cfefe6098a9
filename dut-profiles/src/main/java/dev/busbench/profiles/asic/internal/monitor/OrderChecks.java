package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;

/** The order of the checks, retries aside, and how long a sweep takes. */
final class OrderChecks {
    private static final int UNKNOWN = 0;
    private static final long NONE = Long.MIN_VALUE;

    private final Findings order;
    private final Tally sweepTime;
    private final int fitted;
    private int due = UNKNOWN;
    private long sweepStart = NONE;

    OrderChecks(Judging judging) {
        order = judging.findings(AsicRules.SWEEP_ORDER);
        sweepTime = judging.timing("sweep time", Limits.none(Unit.NANOSECONDS));
        fitted = judging.settings().get(AsicParameters.PERIPHERALS);
    }

    /** Whether the check before is known, so that the next one is no retry of an unseen one. */
    boolean isKnown() {
        return due != UNKNOWN;
    }

    boolean isDue(int address) {
        return address == due;
    }

    void forget() {
        due = UNKNOWN;
        sweepStart = NONE;
    }

    void restart() {
        due = 1;
        sweepStart = NONE;
    }

    void check(long at, int address) {
        int expected = due;
        if (address < 1 || address > fitted) {
            order.fail(
                    at,
                    AsicLines.BUS,
                    () -> "address " + address + " was checked; the sweep runs from 1 to " + fitted
                            + " (see the parameter peripherals)");
        } else if (isKnown()) {
            order.check(
                    address == expected,
                    at,
                    AsicLines.BUS,
                    () -> "peripheral " + address + " was checked where " + expected + " was due");
        }
        if (address != expected) {
            sweepStart = NONE;
        } else if (address == 1) {
            if (sweepStart != NONE) {
                sweepTime.add(sweepStart, at - sweepStart);
            }
            sweepStart = at;
        }
        due = address >= fitted ? 1 : address + 1;
    }
}
