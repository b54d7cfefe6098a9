package dev.busbench.profiles.declared;

import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A profile file with one run's parameters filled in: all that the monitor and the models go by. */
record Plan(
        Settings settings,
        Transport transport,
        Dialogue dialogue,
        Devices devices,
        Map<Rule, Demand> demands,
        Behaviour behaviour,
        Map<String, List<Step>> tests) {
    private static final long USUAL_WINDOW = Nanos.millis(100);

    /** The rules of one kind. */
    <D extends Demand> Map<Rule, D> rules(Class<D> kind) {
        Map<Rule, D> found = new LinkedHashMap<>();
        demands.forEach((rule, demand) -> {
            if (kind.isInstance(demand)) {
                found.put(rule, kind.cast(demand));
            }
        });
        return found;
    }

    <D extends Demand> Optional<D> first(Class<D> kind) {
        return rules(kind).values().stream().findFirst();
    }

    /** The demand that a fault breaks, if it is of this kind. */
    <D extends Demand> Optional<D> broken(Class<D> kind, @Nullable Fault fault) {
        return Stream.ofNullable(fault)
                .flatMap(own -> own.trips().stream())
                .map(demands::get)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    long byteTime() {
        return transport.byteTime(settings);
    }

    long gap() {
        return transport.gap(settings);
    }

    /** What all the rules together allow for a time. */
    Limits limits(Demand.Figure figure) {
        double min = 0;
        double max = Double.POSITIVE_INFINITY;
        for (Demand demand : demands.values()) {
            if (demand instanceof Demand.Time time && time.figure() == figure) {
                min = Math.max(min, time.limits().min());
                max = Math.min(max, time.limits().max());
            } else if (demand instanceof Demand.ReplyWithin reply && figure == Demand.Figure.REPLY_DELAY) {
                max = Math.min(max, (double) reply.window());
            }
        }
        return new Limits(min, max, Unit.NANOSECONDS);
    }

    /** The time nearest to {@code wanted} that is well within the rules. */
    long lawful(Demand.Figure figure, long wanted) {
        Limits limits = limits(figure);
        double slack = Math.min(limits.max() - limits.min(), Math.max(limits.min(), (double) wanted)) / 4;
        return Math.round(Math.max(limits.min() + slack, Math.min(limits.max() - slack, (double) wanted)));
    }

    /** The longest that a healthy reply takes to start. */
    long window() {
        Limits limits = limits(Demand.Figure.REPLY_DELAY);
        return first(Demand.ReplyWithin.class)
                .map(Demand.ReplyWithin::window)
                .orElseGet(() -> Double.isFinite(limits.max())
                        ? Math.round(limits.max())
                        : Math.max(USUAL_WINDOW, 2 * behaviour.delay().orElse(Math.round(limits.min()))));
    }

    /** Whether a request calls for a reply, be its device there or not. */
    boolean asks(Message request) {
        return !dialogue.due(request.layout()).isEmpty() && !devices.isBroadcast(request);
    }

    boolean isOwed(Message request) {
        return asks(request) && devices.isFitted(request);
    }

    /** A message with every field set: the address to the first device's, the others to zero or an allowed value. */
    Message complete(Message partial) {
        Message message = partial.orElse(
                devices.field(), devices.addresses().stream().limit(1).toList());
        for (Demand.Allowed allowed : rules(Demand.Allowed.class).values()) {
            Bounds bounds = allowed.bounds();
            if (bounds.layout().equals(message.layout())) {
                message = message.orElse(
                        bounds.field().name(), List.of(bounds.example(true).orElse(0L)));
            }
        }
        return message.layout().decode(message.encode());
    }

    Stream<Step.Send> sends() {
        return tests.values().stream()
                .flatMap(List::stream)
                .filter(Step.Send.class::isInstance)
                .map(Step.Send.class::cast);
    }

    /** The first measurement that a wrong value can fail. */
    Optional<Bounds> measured() {
        return sends().flatMap(send -> send.measured().stream())
                .filter(bounds -> bounds.example(false).isPresent())
                .findFirst();
    }

    /** A request after those that must come before it. */
    List<Message> inOrder(Message request) {
        Deque<Message> chain = new ArrayDeque<>(List.of(request));
        Optional<Layout> before = before(request.layout());
        while (before.isPresent() && chain.size() < dialogue.requests().size()) {
            Message earlier = new Message(before.get(), Map.of());
            chain.addFirst(complete(devices.address(request)
                    .map(address -> earlier.with(devices.field(), List.of(address)))
                    .orElse(earlier)));
            before = before(before.get());
        }
        return List.copyOf(chain);
    }

    private Optional<Layout> before(Layout request) {
        return rules(Demand.Order.class).values().stream()
                .flatMap(order -> order.before(request).stream())
                .findFirst();
    }
}
