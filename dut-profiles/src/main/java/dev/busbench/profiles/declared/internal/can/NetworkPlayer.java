package dev.busbench.profiles.declared.internal.can;

import dev.busbench.input.Settings;
import dev.busbench.profiles.declared.internal.dbc.DbcMessage;
import dev.busbench.profiles.declared.internal.dbc.DbcSignal;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.can.CanWire;
import dev.busbench.rule.Rule;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The emulated bus: it sends each judged message for as long as the bench runs, and keeps every rule but its fault's. */
final class NetworkPlayer {
    /** How often a message with no period comes. */
    private static final long USUAL_PERIOD = Nanos.millis(100);

    private static final int IDLE_BITS = 11;
    /** One frame in so many has the fault of the standard's rules. */
    private static final int FAULTY_EVERY = 4;

    private final Network network;
    private final Playback bus;
    private final double bit;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Rule, Long> counts = new HashMap<>();
    private final Optional<Network.Sample> outOfRange;
    private double now;
    private long frames;

    private static final class Slot {
        final DbcMessage message;
        final long period;
        final long length;
        long due;
        int sent;

        Slot(DbcMessage message, long period, long length) {
            this.message = message;
            this.period = period;
            this.length = length;
        }
    }

    NetworkPlayer(Network network, Playback bus) {
        this.network = network;
        this.bus = bus;
        bit = CanWire.bitTime(bus);
        outOfRange = bus.has(Network.OUT_OF_RANGE) ? network.outOfRange() : Optional.empty();
        network.judged()
                .values()
                .forEach(message ->
                        slots.add(new Slot(message, period(message), (long) ((bits(message) + IDLE_BITS) * bit))));
        if (bus.has(Network.UNKNOWN_ID)) {
            network.unknownId()
                    .map(id -> new DbcMessage(id, "", 1, List.of(), Map.of(), 0, "", false, Optional.empty()))
                    .ifPresent(message -> slots.add(new Slot(message, USUAL_PERIOD, (long) (bits(message) * bit))));
        }
        slots.sort(Comparator.comparingLong(slot -> slot.period));
        for (int index = 0; index < slots.size(); index++) {
            stagger(slots.get(index), slots.subList(0, index));
        }
    }

    private static int bits(DbcMessage message) {
        return CanWire.mostBits(message.id().isExtended(), message.wireLength());
    }

    /** The most of the time that the healthy bus is busy, from 0 to 1. */
    static double load(Network network, Settings settings) {
        return network.judged().values().stream()
                .mapToDouble(message -> bits(message)
                        * CanWire.nominalBitTime(settings)
                        / (double) Math.min(USUAL_PERIOD, lawfulPeriod(network, message, settings)))
                .sum();
    }

    private static Optional<Network.Cycle> cycle(Network network, DbcMessage message) {
        return network.cycles().stream()
                .filter(cycle -> cycle.message().id().equals(message.id()))
                .findFirst();
    }

    private static long lawfulPeriod(Network network, DbcMessage message, Settings settings) {
        return cycle(network, message)
                .map(cycle -> cycle.limits().in(settings))
                .map(limits -> {
                    if (message.cycle() > 0 && limits.margin((double) message.cycle()) > 0) {
                        return message.cycle();
                    }
                    double middle =
                            Double.isFinite(limits.min()) ? (limits.min() + limits.max()) / 2 : limits.max() / 2;
                    return Math.max(1, Math.round(Double.isFinite(middle) ? middle : 1.25 * limits.min()));
                })
                .orElse(USUAL_PERIOD);
    }

    private long period(DbcMessage message) {
        return cycle(network, message)
                .filter(cycle -> bus.has(cycle.fault()) && isFirst(cycle))
                .map(cycle -> Math.max(1, RuleSpec.Time.outside(cycle.limits().in(bus.settings()))))
                .orElseGet(() -> lawfulPeriod(network, message, bus.settings()));
    }

    /** A fault strikes the first message under its rule. */
    private boolean isFirst(Network.Cycle cycle) {
        return network.cycles().stream()
                .filter(other -> other.rule().equals(cycle.rule()))
                .limit(1)
                .anyMatch(other -> other.message().id().equals(cycle.message().id()));
    }

    /** Finds a first time from which the message never meets another, if there is one. */
    private static void stagger(Slot slot, List<Slot> placed) {
        long due = 0;
        for (int tries = 0; due < slot.period && tries < 10_000; tries++) {
            long wait = 0;
            for (int index = 0; index < placed.size() && wait == 0; index++) {
                Slot other = placed.get(index);
                long common = gcd(slot.period, other.period);
                long after = Math.floorMod(due - other.due, common);
                if (common >= slot.length + other.length) {
                    wait = after < other.length
                            ? other.length - after
                            : after > common - slot.length ? common - after + other.length : 0;
                }
            }
            if (wait == 0) {
                break;
            }
            due += wait;
        }
        slot.due = due % slot.period;
    }

    private static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }

    void start() {
        CanWire.idle(bus, IDLE_BITS * bit);
        bus.play(this::next);
    }

    private void next() {
        Slot slot = Collections.min(slots, Comparator.comparingLong(own -> own.due));
        if (slot.due == Long.MAX_VALUE) {
            return;
        }
        boolean isFaulty = ++frames % FAULTY_EVERY == 0;
        DbcMessage.Id id = slot.message.id();
        String frame = CanWire.frame(id.value(), id.isExtended(), data(slot), fault -> isFaulty && bus.has(fault));
        CanWire.idle(bus, (double) slot.due - now);
        CanWire.draw(bus, frame);
        now = Math.max(now, (double) slot.due) + frame.length() * bit;
        boolean stops = bus.has(Network.STOPS)
                && cycle(network, slot.message)
                        .filter(cycle -> cycle.rule().equals(Network.CYCLE) && isFirst(cycle))
                        .isPresent();
        slot.due = stops ? Long.MAX_VALUE : slot.due + slot.period;
        slot.sent++;
        bus.play(this::next);
    }

    private byte[] data(Slot slot) {
        DbcMessage message = slot.message;
        byte[] data = new byte[message.wireLength()];
        Optional<Network.Sample> wrong =
                outOfRange.filter(sample -> sample.message().id().equals(message.id()));
        List<DbcSignal> multiplexed = message.signals().values().stream()
                .filter(signal -> signal.selector() != null)
                .toList();
        if (!multiplexed.isEmpty()) {
            message.select(multiplexed.get(slot.sent % multiplexed.size()), data);
        }
        network.counters().stream()
                .map(counter -> counter.signals().get(message.id()))
                .filter(Objects::nonNull)
                .forEach(signal -> message.select(signal, data));
        wrong.ifPresent(sample -> message.select(sample.signal(), data));
        for (DbcSignal signal : message.signals().values()) {
            if (message.carries(signal, data)
                    && !network.allows(signal, signal.bits().read(data))) {
                signal.landmarks()
                        .filter(signal::isInRange)
                        .findFirst()
                        .ifPresent(raw -> signal.bits().write(data, raw));
            }
        }
        network.counters().forEach(counter -> count(counter, message, data));
        wrong.ifPresent(sample -> sample.signal().bits().write(data, sample.raw()));
        boolean isWrongLength = bus.has(Network.WRONG_LENGTH) && slot.equals(slots.get(0));
        return isWrongLength ? Arrays.copyOf(data, data.length == 0 ? 1 : Math.min(8, data.length - 1)) : data;
    }

    private void count(Network.Rolling counter, DbcMessage message, byte[] data) {
        DbcSignal signal = counter.signals().get(message.id());
        if (signal != null && message.carries(signal, data)) {
            long value = counts.getOrDefault(counter.rule(), counter.range().low());
            signal.bits().write(data, value);
            counts.put(
                    counter.rule(),
                    counter.range()
                            .after(bus.has(counter.fault()) ? counter.range().after(value) : value));
        }
    }
}
