package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.profiles.greenhouse.Actuator;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Each tapped actuator shows its latest action, and keeps showing it. */
final class ActuatorChecks {
    private final Findings follows;
    private final long within;
    private final long interval;
    private final double tolerance;
    private final Map<Actuator, Watch> watches = new EnumMap<>(Actuator.class);
    private final List<Tap> taps = new ArrayList<>();

    private record Tap(Watch watch, int mask) {}

    ActuatorChecks(Judging judging) {
        follows = judging.findings(GreenhouseRules.ACTUATORS_FOLLOW);
        within = judging.settings().get(GreenhouseParameters.ACT_WITHIN) + judging.resolution();
        interval = judging.settings().get(GreenhouseParameters.INTERVAL);
        tolerance = judging.settings().get(GreenhouseParameters.TIME_TOLERANCE) / 100;
        for (Actuator actuator : Actuator.values()) {
            Watch watch = new Watch(actuator);
            watches.put(actuator, watch);
            for (int bit = 0; bit < actuator.taps().size(); bit++) {
                taps.add(new Tap(watch, 1 << bit));
            }
        }
    }

    void change(long time, int number, Level level) {
        Tap tap = taps.get(number);
        tap.watch().change(time, tap.mask(), level);
    }

    void ordered(Actuator actuator, AddressedByte action) {
        Objects.requireNonNull(watches.get(actuator)).ordered(action);
    }

    void advanceTo(long time) {
        watches.values().forEach(watch -> watch.advanceTo(time));
    }

    /** An action may have been missed. */
    void forget() {
        watches.values().forEach(watch -> watch.from = Long.MAX_VALUE);
    }

    /** One actuator's outputs, which must be {@code wanted} between {@code from} and {@code until}. */
    private final class Watch {
        private final Actuator actuator;
        private int unknown;
        private int outputs;
        private long changedAt;
        private int code;
        private int wanted;
        private long from = Long.MAX_VALUE;
        private long until;
        private long offBy;

        Watch(Actuator actuator) {
            this.actuator = actuator;
            unknown = (1 << actuator.taps().size()) - 1;
        }

        void ordered(AddressedByte action) {
            advanceTo(action.start());
            code = action.data();
            wanted = actuator.outputs(code);
            from = action.end() + within;
            long time = actuator.isTimed() ? actuator.setting(code) * interval : 0;
            until = time == 0 ? Long.MAX_VALUE : action.end() + (long) (time * (1 - tolerance));
            offBy = from + (long) (time * (1 + tolerance));
        }

        void change(long time, int mask, Level level) {
            advanceTo(time);
            unknown = level.isKnown() ? unknown & ~mask : unknown | mask;
            outputs = level == Level.HIGH ? outputs | mask : outputs & ~mask;
            changedAt = time;
        }

        void advanceTo(long time) {
            if (time <= from || unknown != 0) {
                return;
            }
            if (outputs != wanted && from < until) {
                String tap = actuator.taps().get(Integer.numberOfTrailingZeros(outputs ^ wanted));
                follows.fail(
                        Math.max(from, changedAt),
                        tap,
                        () -> "the outputs read " + outputs + " where " + wanted + " was due, after the action "
                                + actuator.describe(code));
                from = Long.MAX_VALUE;
            } else if (time > until) {
                wanted = 0;
                from = offBy;
                until = Long.MAX_VALUE;
                advanceTo(time);
            } else {
                follows.pass();
            }
        }
    }
}
