package dev.busbench.profiles.declared.internal.can;

import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.dbc.DbcMessage;
import dev.busbench.profiles.declared.internal.dbc.DbcSignal;
import dev.busbench.profiles.declared.internal.spec.CountRange;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * What a profile file and its DBC demand of a bus.
 *
 * @param all every message of the DBC
 * @param judged those that are on this bus, and are held to the DBC
 * @param otherIds identifiers that may come though the DBC lacks them
 * @param isStrict whether a value that has a name must be in range too
 */
record Network(
        Map<DbcMessage.Id, DbcMessage> all,
        Map<DbcMessage.Id, DbcMessage> judged,
        List<Cycle> cycles,
        List<Rolling> counters,
        List<DbcSignal.Span> otherIds,
        boolean isStrict) {
    static final Rule KNOWN_ID = Rule.of("known-id", Side.BOTH, "each frame's identifier is in the DBC");
    static final Rule LENGTH = Rule.of("message-length", Side.BOTH, "each message has the length that the DBC gives");
    static final Rule CYCLE =
            Rule.of("cycle-time", Side.BOTH, "each cyclic message keeps its cycle time, and keeps coming");
    static final Rule RANGE = Rule.of("signal-range", Side.BOTH, "each signal is within its range");
    static final Fault UNKNOWN_ID =
            Fault.of("unknown-id", Side.MASTER, "a frame has an identifier that the DBC lacks", KNOWN_ID);
    static final Fault WRONG_LENGTH = Fault.of("wrong-length", Side.MASTER, "a message has another length", LENGTH);
    static final Fault SLOW = Fault.of("slow-cycle", Side.MASTER, "a cyclic message comes too seldom", CYCLE);
    static final Fault STOPS = Fault.of("message-stops", Side.MASTER, "a cyclic message comes once and no more", CYCLE);
    static final Fault OUT_OF_RANGE =
            Fault.of("signal-out-of-range", Side.MASTER, "a signal is outside its range", RANGE);

    /** A message's period, under the rule that judges it. {@code fault} makes it wrong. */
    record Cycle(DbcMessage message, Rule rule, Fault fault, FileValue<Limits> limits) {}

    /** A count, and the signal that carries it in each of its messages. */
    record Rolling(Map<DbcMessage.Id, DbcSignal> signals, Rule rule, Fault fault, CountRange range) {}

    /** A raw value of a signal. */
    record Sample(DbcMessage message, DbcSignal signal, long raw) {}

    boolean isOther(int id) {
        return otherIds.stream().anyMatch(span -> span.has(id));
    }

    boolean allows(DbcSignal signal, long raw) {
        return signal.isInRange(raw) || (!isStrict && signal.nameOf(raw).isPresent());
    }

    /** A value that breaks a range, unless every signal's range takes all that its bits can hold. */
    Optional<Sample> outOfRange() {
        return judged.values().stream()
                .flatMap(message -> message.signals().values().stream()
                        .filter(DbcSignal::hasRange)
                        .flatMap(signal -> LongStream.concat(
                                        signal.landmarks(),
                                        LongStream.rangeClosed(
                                                0,
                                                Math.min(
                                                        signal.names().size(),
                                                        signal.bits().mask() & Long.MAX_VALUE)))
                                .filter(raw -> !allows(signal, raw))
                                .limit(1)
                                .mapToObj(raw -> new Sample(message, signal, raw))))
                .findFirst();
    }

    /** An identifier that may not come, if there is one. */
    Optional<DbcMessage.Id> unknownId() {
        return LongStream.concat(
                        LongStream.rangeClosed(0, all.size()),
                        otherIds.stream()
                                .flatMapToLong(
                                        span -> LongStream.rangeClosed(span.high() + 1, span.high() + 1 + all.size())))
                .filter(id -> id < 1 << 29 && !isOther((int) id))
                .mapToObj(id -> new DbcMessage.Id((int) id, id > 0x7FF))
                .filter(id -> !all.containsKey(id))
                .findFirst();
    }

    /** The faults. A rule that nothing on this bus can break has none, and is left out. */
    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        unknownId().ifPresent(any -> faults.add(UNKNOWN_ID));
        faults.add(WRONG_LENGTH);
        outOfRange().ifPresent(any -> faults.add(OUT_OF_RANGE));
        if (cycles.stream().anyMatch(cycle -> cycle.rule().equals(CYCLE))) {
            faults.addAll(List.of(SLOW, STOPS));
        }
        cycles.stream()
                .filter(cycle -> !cycle.rule().equals(CYCLE))
                .map(Cycle::fault)
                .forEach(faults::add);
        counters.stream().map(Rolling::fault).forEach(faults::add);
        return faults;
    }
}
