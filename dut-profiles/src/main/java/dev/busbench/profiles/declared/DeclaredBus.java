package dev.busbench.profiles.declared;

import static org.assertj.core.api.Assertions.fail;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.model.Requester;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.rule.Provocation;
import dev.busbench.rule.Side;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The master that the harness plays for a profile file. Each method waits until its exchanges are over. */
public final class DeclaredBus implements Model {
    private final ProtocolSpec spec;
    private final Clock clock;
    private final Requester requester;
    private final Wiring wiring;
    private final long rest;
    private long nextStart;

    /** A sound reply: its frame's name, and the numbers in it by their fields' names. */
    public record Reply(String name, Map<String, Quantity> fields) {}

    @API(status = API.Status.INTERNAL)
    public DeclaredBus(ProtocolSpec spec, Wiring wiring) {
        this.spec = spec;
        this.wiring = wiring;
        clock = wiring.clock();
        requester = new Requester(spec, wiring, null);
        rest = Math.max(
                spec.lawful(RuleSpec.Figure.REQUEST_GAP, 0),
                2 * requester.port().silence());
    }

    /** Sends a request with these values, in the fields' units. Returns the reply, if a sound one came. */
    public Optional<Reply> send(String request, Map<String, ? extends Number> fields) {
        Layout layout = spec.catalog().request(request);
        Map<String, List<Long>> values = new LinkedHashMap<>();
        fields.forEach((name, value) -> {
            FrameField field = layout.field(name);
            values.put(field.name(), List.of(field.raw(value.toString())));
        });
        return exchange(spec.complete(new FrameContent(layout, values)), false)
                .flatMap(frame -> frame.read(Side.SLAVES, spec.catalog().due(layout)))
                .map(DeclaredBus::reply);
    }

    /** Runs one of the file's tests. */
    public void run(String test, Steps steps, Measurements measurements) {
        List<StepSpec> all = Objects.requireNonNull(spec.tests().get(test), test);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            String again = " (step " + (i + 1) + ")";
            if (all.get(i) instanceof StepSpec.Send send) {
                FrameContent request = spec.complete(send.request());
                steps.step(
                        "send " + request,
                        () -> check(send, request, measurements, name -> taken.add(name) ? name : name + again));
            } else if (all.get(i) instanceof StepSpec.Wait wait) {
                steps.step("wait " + Nanos.format(wait.nanos()), () -> clock.sleep(wait.nanos()));
            }
        }
    }

    /**
     * Plays the steps of all the file's tests, for the rules to judge; or the first request, if it has no tests. Nothing
     * else is known to be safe for a real device. Returns the requests that were owed a reply and got none.
     */
    public List<String> exercise() {
        List<String> unanswered = new ArrayList<>();
        for (StepSpec step : script()) {
            if (step instanceof StepSpec.Send send) {
                FrameContent request = spec.complete(send.request());
                if (exchange(send, request, false).isEmpty() && spec.isOwed(request) && !send.isUnanswered()) {
                    unanswered.add(request.toString());
                }
            } else if (step instanceof StepSpec.Wait wait) {
                clock.sleep(wait.nanos());
            }
        }
        return unanswered;
    }

    /** Sends the first of those requests that calls for a reply to an address that no device has, if there is one. */
    public boolean callNobody() {
        Optional<FrameContent> stray = script().stream()
                .flatMap(step ->
                        step instanceof StepSpec.Send send ? Stream.of(spec.complete(send.request())) : Stream.empty())
                .filter(spec::asks)
                .flatMap(request -> spec.devices().toNobody(request).stream())
                .findFirst();
        stray.ifPresent(request -> exchange(request, true));
        return stray.isPresent();
    }

    private List<StepSpec> script() {
        if (spec.sends().findAny().isPresent()) {
            return spec.tests().values().stream().flatMap(List::stream).toList();
        }
        FrameContent first = new FrameContent(spec.catalog().requests().get(0), Map.of());
        return List.of(new StepSpec.Send(first, Optional.empty(), false, List.of(), Optional.empty()));
    }

    private void check(
            StepSpec.Send send, FrameContent request, Measurements measurements, UnaryOperator<String> label) {
        Optional<DeclaredFrame> answer = exchange(send, request, send.isUnanswered());
        boolean isAwaited = send.expected().isPresent()
                || !send.measured().isEmpty()
                || send.delay().isPresent();
        if (send.isUnanswered() || !(isAwaited || spec.asks(request))) {
            answer.ifPresent(frame -> fail("%s got the bytes %s; it must get no reply", request, frame.hex()));
            return;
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
        if (!due.contains(reply.layout())
                || !reply.values().entrySet().containsAll(expected.values().entrySet())) {
            fail("%s got %s; it must get %s", request, reply, expected);
        }
        for (FieldBounds bounds : send.measured()) {
            FrameField field = bounds.field();
            measurements.check(
                    label.apply(field.name()),
                    field.quantity(reply.number(field.name()).orElseThrow()),
                    bounds.limits());
        }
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
    }

    /** A file with no rule on reply times may expect nothing of a fitted device, and that silence is then no doubt. */
    private Optional<DeclaredFrame> exchange(StepSpec.Send send, FrameContent request, boolean listens) {
        if (!send.isUnanswered() || !spec.isOwed(request)) {
            return exchange(request, listens);
        }
        String what = "a request that must get no reply";
        wiring.note(new Provocation(what, Set.of(FrameRules.REPLY_MATCHES), true));
        Optional<DeclaredFrame> answer = exchange(request, listens);
        wiring.note(new Provocation(what, Set.of(FrameRules.REPLY_MATCHES), false));
        return answer;
    }

    private Optional<DeclaredFrame> exchange(FrameContent request, boolean listens) {
        clock.sleep(Math.max(nextStart - clock.now(), nextStart == 0 ? rest : 0));
        long start = clock.now();
        // Twice the window, so that a late reply is seen as late and does not run into the next request.
        long patience = listens || spec.asks(request) ? 2 * spec.window() : 0;
        List<Optional<DeclaredFrame>> result = new ArrayList<>();
        requester.call(request, patience, result::add);
        long longest = 2L * Layout.LONGEST * spec.byteTime() + Nanos.seconds(1);
        clock.await(() -> !result.isEmpty(), patience + longest);
        clock.sleep(rest);
        nextStart = Math.max(clock.now(), start + spec.lawful(RuleSpec.Figure.REQUEST_PERIOD, 0));
        return result.stream().flatMap(Optional::stream).findFirst();
    }

    private static Reply reply(FrameContent message) {
        Map<String, Quantity> numbers = new LinkedHashMap<>();
        message.layout().fields().stream()
                .filter(field -> field.role() instanceof FrameField.Free)
                .forEach(field -> numbers.put(
                        field.name(),
                        field.quantity(message.number(field.name()).orElseThrow())));
        return new Reply(message.layout().name(), Collections.unmodifiableMap(numbers));
    }
}
