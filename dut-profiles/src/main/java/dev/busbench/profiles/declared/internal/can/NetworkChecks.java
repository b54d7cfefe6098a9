package dev.busbench.profiles.declared.internal.can;

import dev.busbench.profiles.declared.internal.dbc.DbcMessage;
import dev.busbench.profiles.declared.internal.dbc.DbcSignal;
import dev.busbench.profiles.declared.internal.monitor.RecurrenceChecks;
import dev.busbench.profiles.standard.internal.can.CanTraffic;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.StartUp;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Note;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds the frames of a CAN bus to the DBC, and labels them with their signals. */
final class NetworkChecks implements CanTraffic {
    private static final String ROW = "signals";
    private final Judging judging;
    private final Network network;
    private final String line;
    private final RecurrenceChecks recurrence;
    private final CycleChecks cycles;
    private final Map<Rule, Long> counts = new HashMap<>();
    /** The frames that an overload flag followed, whose senders may repeat them. */
    private final Map<DbcMessage.Id, byte[]> repeatable = new HashMap<>();

    private @Nullable Heard latest;
    private boolean hasJudged;
    /** When the board last went off or started. */
    private long startedAt = Long.MIN_VALUE;

    NetworkChecks(Judging judging, Network network, String line) {
        this.judging = judging;
        this.network = network;
        this.line = line;
        recurrence = new RecurrenceChecks(judging, line);
        cycles = new CycleChecks(recurrence, network);
    }

    private static DbcMessage.Id idOf(Heard frame) {
        return new DbcMessage.Id(frame.id(), frame.isExtended());
    }

    @Override
    public void frame(Heard frame) {
        DbcMessage.Id id = idOf(frame);
        DbcMessage message = network.all().get(id);
        latest = frame;
        cycles.busy(frame.start(), frame.end());
        if (message == null) {
            boolean isOther = network.isOther(frame.id());
            judging.findings(Network.KNOWN_ID)
                    .check(
                            isOther,
                            frame.start(),
                            line,
                            () -> "the DBC has no message " + id
                                    + "; if it belongs on this bus, list it under 'other-ids'");
            label(frame, () -> id + " is not in the DBC", !isOther);
        } else {
            judging.findings(Network.KNOWN_ID).pass();
            boolean isJudged = network.judged().containsKey(id) && !frame.isRemote();
            boolean isSound = !isJudged || checkContent(message, frame);
            label(frame, () -> describe(message, frame), !isSound);
            boolean isRepeat = Arrays.equals(repeatable.remove(id), frame.data());
            hasJudged |= isJudged;
            if (isJudged && frame.isTaken() && !isRepeat && frame.start() >= startedAt) {
                cycles.came(id, frame.start());
                checkCounters(message, frame);
            }
        }
        if (!frame.isTaken()) {
            damage(frame.start(), frame.end());
        }
    }

    private boolean checkContent(DbcMessage message, Heard frame) {
        byte[] data = frame.data();
        boolean isSound = data.length == message.wireLength();
        judging.findings(Network.LENGTH)
                .check(
                        isSound,
                        frame.start(),
                        line,
                        () -> message.name() + " has " + data.length + " bytes; it must have " + message.wireLength());
        for (DbcSignal signal : message.signals().values()) {
            if (signal.hasRange() && message.carries(signal, data)) {
                long raw = signal.bits().read(data);
                boolean holds = network.allows(signal, raw);
                isSound &= holds;
                judging.findings(Network.RANGE)
                        .check(
                                holds,
                                frame.start(),
                                line,
                                () -> message.name() + "." + signal.name() + " was " + signal.amount(raw)
                                        + signal.nameOf(raw)
                                                .map(name -> " (" + name + ")")
                                                .orElse("") + "; it must be " + signal.range());
            }
        }
        return isSound;
    }

    private void checkCounters(DbcMessage message, Heard frame) {
        for (Network.Rolling counter : network.counters()) {
            DbcSignal signal = counter.signals().get(message.id());
            if (signal != null && message.carries(signal, frame.data())) {
                long value = signal.bits().read(frame.data());
                Long last = counts.put(counter.rule(), value);
                if (last != null) {
                    recurrence.count(
                            counter.rule(),
                            () -> signal.name() + " of " + message.name(),
                            counter.range(),
                            frame.start(),
                            last,
                            value,
                            Long::toString);
                }
            } else if (signal != null && frame.data().length != message.wireLength()) {
                counts.remove(counter.rule());
            }
        }
    }

    private static String describe(DbcMessage message, Heard frame) {
        return frame.isRemote()
                ? message.name() + " is asked for"
                : message.name()
                        + message.signals().values().stream()
                                .filter(signal -> message.carries(signal, frame.data()))
                                .map(signal -> " " + signal.name() + "="
                                        + signal.text(signal.bits().read(frame.data())))
                                .collect(Collectors.joining(","));
    }

    private void label(Heard frame, Supplier<String> text, boolean isError) {
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(ROW, frame.start(), frame.end(), text.get(), isError));
        }
    }

    /** The standard's rules have reported it. Whether the frame is repeated or lost, the counts begin anew. */
    @Override
    public void damage(long start, long end) {
        counts.clear();
        cycles.busy(start, end);
        cycles.lose();
    }

    @Override
    public void overload(long start, long end) {
        if (latest != null) {
            repeatable.put(idOf(latest), latest.data());
        }
        cycles.busy(start, end);
    }

    /** A board that is off or in reset owes no message. */
    @Override
    public void note(long time, Note note) {
        if (note instanceof StartUp startUp) {
            if (startUp.opens()) {
                cycles.stop(time);
            }
            startedAt = startUp.opens() ? Long.MAX_VALUE : time;
            counts.clear();
            cycles.restart(startedAt);
        }
    }

    @Override
    public void end(long time) {
        boolean isReported = cycles.end(time);
        if (latest != null && !hasJudged && !isReported && startedAt != Long.MAX_VALUE) {
            CoverageLog.of(judging)
                    .leftOut(
                            latest.start(), line, () -> "the bus carried none of the messages that the profile judges");
        }
    }
}
