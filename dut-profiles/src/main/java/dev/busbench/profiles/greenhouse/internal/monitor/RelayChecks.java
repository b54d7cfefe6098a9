package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The PC gets a value that the slave gave: the latest before the PC asked, or one since. */
final class RelayChecks {
    private static final long NEVER = Long.MAX_VALUE;

    private final Judging judging;
    private final Findings relay;
    private final Tally delay;
    private final long within;
    private final Map<Sensor, Integer> latest = new EnumMap<>(Sensor.class);
    private final BitSet acceptable = new BitSet();
    private @Nullable Sensor asked;
    private long askedAt;
    private long due = NEVER;

    RelayChecks(Judging judging) {
        this.judging = judging;
        relay = judging.findings(GreenhouseRules.PC_RELAY);
        delay = judging.timing("PC round trip", Limits.none(Unit.NANOSECONDS));
        within = judging.settings().get(GreenhouseParameters.RELAY_WITHIN);
    }

    void asked(UartCharacter code) {
        expire(code.start());
        // A PC that asks again before it has its answer may get either value next.
        if (asked == null) {
            acceptable.clear();
        }
        asked = judging.has(GreenhouseLines.PC_RX) ? Sensor.withCode(code.value()) : null;
        askedAt = code.end();
        if (asked != null && latest.containsKey(asked)) {
            acceptable.set(latest.get(asked));
        }
    }

    void read(Sensor sensor, AddressedByte reply) {
        latest.put(sensor, reply.data());
        if (sensor == asked) {
            acceptable.set(reply.data());
            due = Math.min(due, reply.end() + within);
        }
    }

    void returned(UartCharacter value) {
        expire(value.start());
        Sensor sensor = asked;
        Integer given = sensor == null ? null : latest.get(sensor);
        // With no reading since the request, the master may answer from one that came before the capture.
        if (given != null) {
            relay.check(
                    acceptable.get(value.value()),
                    value.start(),
                    GreenhouseLines.PC_RX,
                    () -> "the PC got " + Hex.of(value.value()) + " for " + sensor + "; the slave gave "
                            + Hex.of(given));
            delay.add(value.start(), Math.max(0, value.start() - askedAt));
        }
        asked = null;
        due = NEVER;
    }

    /** Fails a request whose value had not started on its way to the PC by this time. */
    void expire(long time) {
        Sensor sensor = asked;
        if (sensor != null && time - judging.resolution() > due) {
            relay.fail(
                    due,
                    GreenhouseLines.PC_RX,
                    () -> "the PC did not get " + sensor + " within " + Nanos.format(within) + " of the slave's reply");
            asked = null;
        }
        due = asked == null ? NEVER : due;
    }

    void forget() {
        latest.clear();
        asked = null;
        due = NEVER;
    }
}
