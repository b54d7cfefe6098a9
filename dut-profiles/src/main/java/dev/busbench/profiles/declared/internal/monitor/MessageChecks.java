package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks what the device sends unasked: each frame, and the periods and counters from one to the next. */
final class MessageChecks {
    private static final long NEVER = Long.MIN_VALUE;

    private final Judging judging;
    private final FrameCatalog catalog;
    private final LayoutChecks layouts;
    private final String line;
    private final long timeout;
    private final long longestAirtime;
    private final RecurrenceChecks recurrence;
    private final Map<Rule, RuleSpec.Period> periods;
    private final Map<Rule, RuleSpec.Jitter> jitters;
    private final Map<Rule, RuleSpec.Counter> counters;
    private final Map<Layout, Track> tracks = new HashMap<>();
    private final Map<Rule, Long> counts = new HashMap<>();

    /** Since when the device is known to run, and no damage can have hidden a message. */
    private long since = NEVER;

    private static final class Track {
        long last = NEVER;
        long shortest = Long.MAX_VALUE;
        long longest = NEVER;

        /** The longest that the message has taken on the wire. */
        long airtime;
    }

    MessageChecks(Judging judging, ProtocolSpec spec) {
        this.judging = judging;
        catalog = spec.catalog();
        timeout = spec.framing().timeout();
        longestAirtime = spec.byteTime()
                * spec.framing()
                        .widest(catalog.messages().stream()
                                .mapToInt(Layout::longest)
                                .max()
                                .orElse(0));
        layouts = new LayoutChecks(judging, spec);
        line = spec.transport().line(Side.SLAVES);
        recurrence = new RecurrenceChecks(judging, line);
        periods = spec.rules(RuleSpec.Period.class);
        jitters = spec.rules(RuleSpec.Jitter.class);
        counters = spec.rules(RuleSpec.Counter.class);
    }

    /** Judges a frame as a transaction of its own. */
    void check(DeclaredFrame frame) {
        Optional<Layout> layout = catalog.layoutOf(frame, List.of());
        Optional<FrameContent> message = layout.filter(any -> frame.isSound()).map(frame::as);
        judging.transaction(() -> message.map(own -> own.layout().name()).orElse("a damaged message"));
        String text = layouts.checkMessage(frame, layout, message);
        Transactions.label(judging, frame.start(), frame.end(), () -> text, message.isEmpty());
        follow(frame, message);
    }

    /** Takes any frame from the device. One that is damaged may have been any message, so the counts begin anew. */
    void follow(DeclaredFrame frame, Optional<FrameContent> content) {
        if (content.isEmpty()) {
            restart(frame.start());
            return;
        }
        since = since == NEVER ? frame.start() : since;
        Layout layout = content.get().layout();
        Track track = tracks.computeIfAbsent(layout, any -> new Track());
        if (track.last != NEVER) {
            checkPeriod(layout, frame.start(), frame.start() - track.last);
            checkJitter(layout, frame.start(), track);
        } else {
            periods.forEach((rule, spec) -> {
                if (spec.message().equals(layout)) {
                    recurrence.overdue(rule, layout.name(), spec.limits(), since, frame.start(), "first came after");
                }
            });
        }
        track.last = frame.start();
        track.airtime = Math.max(track.airtime, frame.end() - frame.start());
        counters.forEach((rule, counter) -> checkCounter(rule, counter, content.get(), frame.start()));
    }

    private void checkPeriod(Layout layout, long at, long period) {
        periods.forEach((rule, spec) -> {
            if (spec.message().equals(layout)) {
                recurrence.period(rule, layout.name(), spec.limits(), at, period);
            }
        });
    }

    private void checkJitter(Layout layout, long at, Track track) {
        boolean isFirst = track.longest == NEVER;
        long period = at - track.last;
        track.shortest = Math.min(track.shortest, period);
        track.longest = Math.max(track.longest, period);
        long spread = Math.max(period - track.shortest, track.longest - period);
        jitters.forEach((rule, spec) -> {
            if (spec.message().equals(layout) && !isFirst) {
                Limits limits = Limits.atMost(Quantity.nanos((double) spec.most()));
                Verdict verdict = judging.timing(
                                layout.name() + " jitter (" + rule.id() + ")",
                                limits,
                                2.0 * (double) judging.resolution())
                        .add(at, (double) spread);
                String range = verdict == Verdict.PASS
                        ? ""
                        : Nanos.format((double) track.shortest) + " to " + Nanos.format((double) track.longest);
                judging.findings(rule)
                        .report(
                                verdict,
                                at,
                                line,
                                () -> "the periods of " + layout.name() + " range from " + range
                                        + "; they may differ by " + limits);
                if (verdict == Verdict.FAIL) {
                    // One outlier is not held against every later period.
                    track.shortest = period;
                    track.longest = period;
                }
            }
        });
    }

    private void checkCounter(Rule rule, RuleSpec.Counter counter, FrameContent message, long at) {
        FrameField field = counter.fields().get(message.layout());
        if (field == null) {
            return;
        }
        Long value = message.number(field.name()).orElse(null);
        Long last = value == null ? counts.remove(rule) : counts.put(rule, value);
        if (last != null && value != null) {
            recurrence.count(
                    rule,
                    () -> field.name() + " of " + message.layout().name(),
                    counter.range(),
                    at,
                    last,
                    value,
                    field::text);
        }
    }

    /** The device runs from now on, and what came before says nothing of its next message. */
    void restart(long time) {
        since = time;
        tracks.values().forEach(track -> track.last = NEVER);
        counts.clear();
    }

    /**
     * The device is not watched beyond {@code heard}, and a message may be overdue. A frame that began at {@code readUntil}
     * and has not ended may be that message, unless it has taken much longer than one does.
     */
    void stop(long readUntil, long heard) {
        periods.forEach((rule, spec) -> {
            Track track = tracks.get(spec.message());
            long time = Math.max(readUntil, heard - timeout - (track == null ? longestAirtime : 2 * track.airtime));
            boolean hasCome = track != null && track.last != NEVER;
            long from = track != null && hasCome ? track.last : since;
            if (from == NEVER || recurrence.missing(rule, spec.message().name(), spec.limits(), from, time, hasCome)) {
                return;
            }
            // On a bench a test may be short, as it is the protocol suite that listens for long enough.
            if (!judging.isLive()
                    && Double.isFinite(spec.limits().max())
                    && (track == null || track.longest == NEVER)) {
                recurrence.tooShort(spec.message().name(), spec.limits(), time);
            }
        });
        restart(NEVER);
    }
}
