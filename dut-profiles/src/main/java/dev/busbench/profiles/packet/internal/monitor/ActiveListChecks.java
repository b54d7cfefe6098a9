package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which nodes the host polls: not one that it has given up, and again one that was reactivated. */
final class ActiveListChecks {
    private final Findings retryLimit;
    private final Findings reactivation;
    private final Tally cycle;
    private final boolean live;
    private final long cycleWithin;
    private final Deque<Revival> announced = new ArrayDeque<>();
    private final Map<Integer, Long> owedSince = new TreeMap<>();
    private final Map<Integer, Long> lastPolled = new HashMap<>();
    private final BitSet dropped = new BitSet();
    private int requestsSinceDrop;

    private record Revival(long at, int unit) {}

    ActiveListChecks(Judging judging) {
        retryLimit = judging.findings(PacketRules.RETRY_LIMIT);
        reactivation = judging.findings(PacketRules.REACTIVATION);
        cycle = judging.timing("poll cycle", Limits.none(Unit.NANOSECONDS));
        live = judging.isLive();
        cycleWithin = judging.settings().get(PacketParameters.CYCLE_WITHIN);
    }

    /** Notes run ahead of the decoded packets, so they wait here for their time. */
    void reactivated(long time, int unit) {
        announced.add(new Revival(time, unit));
    }

    void dropped(int unit) {
        if (!live) {
            dropped.clear();
        }
        dropped.set(unit, !owedSince.containsKey(unit));
        lastPolled.remove(unit);
        requestsSinceDrop = 0;
    }

    /** The host sends a packet for a unit. Returns whether that unit has just been reactivated. */
    boolean advanceTo(long time, int unit) {
        end(time);
        requestsSinceDrop = Math.min(2, requestsSinceDrop + 1);
        return owedSince.containsKey(unit);
    }

    /** The first attempt at a poll. */
    void polled(long at, int unit) {
        if (owedSince.remove(unit) != null) {
            reactivation.pass();
        }
        // A capture cannot show a reactivation, so only the very next packet is known to come before one.
        if (dropped.get(unit) && (live || requestsSinceDrop == 1)) {
            retryLimit.fail(
                    at,
                    PacketLines.NAME,
                    () -> "node " + unit + " was polled after its retries were used up; it must leave the poll cycle");
        }
        dropped.clear(unit);
        Long before = lastPolled.put(unit, at);
        if (before != null) {
            cycle.add(at, at - before);
        }
    }

    void end(long time) {
        while (!announced.isEmpty() && announced.element().at() <= time) {
            Revival revival = announced.remove();
            dropped.clear(revival.unit());
            owedSince.putIfAbsent(revival.unit(), revival.at());
        }
        for (int unit : List.copyOf(owedSince.keySet())) {
            long due = owedSince.getOrDefault(unit, time) + cycleWithin;
            if (time > due) {
                owedSince.remove(unit);
                reactivation.fail(
                        due,
                        PacketLines.NAME,
                        () -> "node " + unit + " was reactivated, but not polled within " + Nanos.format(cycleWithin));
            }
        }
    }
}
