package dev.busbench.profiles.declared.internal.model;

import static org.assertj.core.api.Assertions.fail;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Wiring;
import dev.busbench.junit.Measurements;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.rule.Provocation;
import dev.busbench.rule.Side;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Plays steps as the master, and checks what comes of them. Each method waits until its exchanges are over. */
public final class StepPlayer {
    private static final int MOST_UNREAD = 10_000;
    private static final long USUAL_WAIT = Nanos.seconds(5);

    /** Enough periods to show jitter. */
    private static final double ROUNDS = 3.5;

    private final ProtocolSpec spec;
    private final Clock clock;
    private final Requester requester;
    private final Wiring wiring;
    private final long rest;
    private final Deque<Heard> unread = new ArrayDeque<>();
    private long nextStart;
    private long unreadSince;
    private long heard;

    private record Heard(long start, FrameContent message) {}

    public StepPlayer(ProtocolSpec spec, Wiring wiring) {
        this.spec = spec;
        this.wiring = wiring;
        clock = wiring.clock();
        requester = new Requester(spec, wiring, null);
        requester.onMessage(this::hear);
        rest = Math.max(
                spec.lawful(RuleSpec.Figure.REQUEST_GAP, 0),
                2 * requester.port().silence());
    }

    public ProtocolSpec spec() {
        return spec;
    }

    private void hear(DeclaredFrame frame) {
        heard++;
        if (unread.size() == MOST_UNREAD) {
            unread.remove();
        }
        spec.catalog()
                .layoutOf(frame, List.of())
                .filter(any -> frame.isSound())
                .ifPresent(layout -> unread.add(new Heard(frame.start(), frame.as(layout))));
    }

    /** Messages that have begun by now answer no later step. */
    public void skipMessages() {
        unreadSince = clock.now();
    }

    /** Plays a step, and returns the frame that it got. {@code label} names a measurement. */
    public Optional<FrameContent> play(StepSpec step, Measurements measurements, UnaryOperator<String> label) {
        if (step instanceof StepSpec.Send send) {
            return check(send, spec.complete(send.request()), measurements, label);
        }
        if (step instanceof StepSpec.Receive receive) {
            FrameContent wanted = receive.expected();
            long within = receive.within().orElseGet(() -> Math.max(USUAL_WAIT, 2 * spec.usualPeriod(wanted.layout())));
            List<FrameContent> others = new ArrayList<>();
            FrameContent message = receive(wanted, within, others)
                    .orElseGet(() -> fail(
                            "no %s came within %s%s",
                            wanted,
                            Nanos.format((double) within),
                            others.isEmpty() ? "" : "; the last of its kind was " + others.get(0)));
            measure(message, step.measured(), measurements, label);
            return Optional.of(message);
        }
        clock.sleep(((StepSpec.Wait) step).nanos());
        skipMessages();
        return Optional.empty();
    }

    /** The next message that has these values and begins in time. {@code other} gets the last of its kind that did not have them. */
    public Optional<FrameContent> receive(FrameContent wanted, long within, List<FrameContent> other) {
        long deadline = clock.now() + within + requester.port().latency();
        while (true) {
            while (!unread.isEmpty() && unread.element().start() <= deadline) {
                Heard next = unread.remove();
                if (next.start() >= unreadSince && next.message().layout().equals(wanted.layout())) {
                    if (has(next.message(), wanted)) {
                        return Optional.of(next.message());
                    }
                    other.clear();
                    other.add(next.message());
                }
            }
            long left = deadline + spec.byteTime() - clock.now();
            if (!unread.isEmpty() || (left <= 0 && requester.port().hearingSince() > deadline)) {
                return Optional.empty();
            }
            clock.await(() -> !unread.isEmpty(), Math.max(left, requester.port().silence()));
        }
    }

    /** Listens for long enough to judge every period, and returns how many frames came unasked. */
    public long listen() {
        long before = heard;
        if (spec.catalog().requests().isEmpty()) {
            clock.await(() -> heard > before + 1, USUAL_WAIT);
        }
        clock.sleep(Math.round(ROUNDS
                * (double) spec.catalog().messages().stream()
                        .mapToLong(spec::usualPeriod)
                        .max()
                        .orElse(0)));
        return heard - before;
    }

    private static boolean has(FrameContent frame, FrameContent wanted) {
        return frame.values().entrySet().containsAll(wanted.values().entrySet());
    }

    private static void measure(
            FrameContent frame, List<FieldBounds> all, Measurements measurements, UnaryOperator<String> label) {
        for (FieldBounds bounds : all) {
            FrameField field = bounds.field();
            Quantity value = frame.number(field.name())
                    .map(field::quantity)
                    .filter(own -> Double.isFinite(own.value()))
                    .orElseGet(() -> fail("the %s of %s is no number", field.name(), frame));
            measurements.check(label.apply(field.name()), value, bounds.limits());
        }
    }

    private Optional<FrameContent> check(
            StepSpec.Send send, FrameContent request, Measurements measurements, UnaryOperator<String> label) {
        Optional<DeclaredFrame> answer = exchange(send, request, send.isUnanswered());
        boolean isAwaited = send.expected().isPresent()
                || !send.measured().isEmpty()
                || send.delay().isPresent();
        if (send.isUnanswered() || !(isAwaited || spec.asks(request))) {
            answer.ifPresent(frame -> fail("%s got the bytes %s; it must get no reply", request, frame.hex()));
            return Optional.empty();
        }
        DeclaredFrame frame = answer.orElseGet(() -> fail("%s got no reply", request));
        List<Layout> due = send.expected()
                .map(FrameContent::layout)
                .or(() -> send.measured().stream().map(FieldBounds::layout).findFirst())
                .map(List::of)
                .orElse(spec.catalog().due(request.layout()));
        FrameContent reply =
                frame.read(Side.SLAVES, due).orElseGet(() -> fail("%s got the damaged reply %s", request, frame.hex()));
        FrameContent expected = send.expected().orElse(new FrameContent(due.get(0), Map.of()));
        if (!due.contains(reply.layout()) || !has(reply, expected)) {
            fail("%s got %s; it must get %s", request, reply, expected);
        }
        measure(reply, send.measured(), measurements, label);
        long took = Math.max(0, frame.start() - requester.requestEnd());
        send.delay().ifPresent(limits -> {
            // A port passes a reply on late, but never early: one that is seen in time was in time.
            boolean isSure = limits.min() <= 0 && took <= limits.max();
            measurements.check(
                    label.apply("reply delay"),
                    Quantity.nanos(took),
                    limits,
                    isSure ? 0 : requester.port().latency());
        });
        return Optional.of(reply);
    }

    /** A file with no rule on reply times may expect nothing of a fitted device, and that silence is then no doubt. */
    public Optional<DeclaredFrame> exchange(StepSpec.Send send, FrameContent request, boolean listens) {
        if (!send.isUnanswered() || !spec.isOwed(request)) {
            return exchange(request, listens);
        }
        String what = "a request that must get no reply";
        wiring.note(new Provocation(what, Set.of(FrameRules.REPLY_MATCHES), true));
        Optional<DeclaredFrame> answer = exchange(request, listens);
        wiring.note(new Provocation(what, Set.of(FrameRules.REPLY_MATCHES), false));
        return answer;
    }

    /** Sends a request. With {@code listens}, it waits for a reply even if none is due. */
    public Optional<DeclaredFrame> exchange(FrameContent request, boolean listens) {
        clock.sleep(Math.max(nextStart - clock.now(), nextStart == 0 ? rest : 0));
        long start = clock.now();
        skipMessages();
        // Twice the window, so that a late reply is seen as late and does not run into the next request.
        long patience = listens || spec.asks(request) ? 2 * spec.window() : 0;
        List<Optional<DeclaredFrame>> result = new ArrayList<>();
        requester.call(request, patience, result::add);
        long longest = 2L * spec.framing().widest(Layout.LONGEST) * spec.byteTime()
                + spec.framing().timeout()
                + Nanos.seconds(1);
        clock.await(() -> !result.isEmpty(), patience + longest);
        clock.sleep(rest);
        nextStart = Math.max(clock.now(), start + spec.lawful(RuleSpec.Figure.REQUEST_PERIOD, 0));
        return result.stream().flatMap(Optional::stream).findFirst();
    }
}
