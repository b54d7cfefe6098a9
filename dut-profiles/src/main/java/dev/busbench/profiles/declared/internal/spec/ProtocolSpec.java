package dev.busbench.profiles.declared.internal.spec;

import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.Addressing;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.framing.WireFraming;
import dev.busbench.profiles.declared.internal.transport.Transport;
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
public record ProtocolSpec(
        Settings settings,
        Transport transport,
        WireFraming framing,
        FrameCatalog catalog,
        Addressing devices,
        Map<Rule, RuleSpec> ruleSpecs,
        EmulationSpec emulation,
        Map<String, List<StepSpec>> tests) {
    private static final long USUAL_WINDOW = Nanos.millis(100);

    /** The rules of one kind. */
    public <D extends RuleSpec> Map<Rule, D> rules(Class<D> kind) {
        Map<Rule, D> found = new LinkedHashMap<>();
        ruleSpecs.forEach((rule, ruleSpec) -> {
            if (kind.isInstance(ruleSpec)) {
                found.put(rule, kind.cast(ruleSpec));
            }
        });
        return found;
    }

    public <D extends RuleSpec> Optional<D> first(Class<D> kind) {
        return rules(kind).values().stream().findFirst();
    }

    /** The rule that a fault breaks, if it is of this kind. */
    public <D extends RuleSpec> Optional<D> broken(Class<D> kind, @Nullable Fault fault) {
        return Stream.ofNullable(fault)
                .flatMap(own -> own.trips().stream())
                .map(ruleSpecs::get)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    public boolean hasRequests() {
        return !catalog.requests().isEmpty();
    }

    public long byteTime() {
        return transport.byteTime(settings);
    }

    public long gap() {
        return transport.gap(settings);
    }

    /** What all the rules together allow for a time. */
    public Limits limits(RuleSpec.Figure figure) {
        double min = 0;
        double max = Double.POSITIVE_INFINITY;
        for (RuleSpec ruleSpec : ruleSpecs.values()) {
            if (ruleSpec instanceof RuleSpec.Time time && time.figure() == figure) {
                min = Math.max(min, time.limits().min());
                max = Math.min(max, time.limits().max());
            } else if (ruleSpec instanceof RuleSpec.ReplyWithin reply && figure == RuleSpec.Figure.REPLY_DELAY) {
                max = Math.min(max, (double) reply.window());
            }
        }
        return new Limits(min, max, Unit.NANOSECONDS);
    }

    /** The time nearest to {@code wanted} that is well within the rules. */
    public long lawful(RuleSpec.Figure figure, long wanted) {
        Limits limits = limits(figure);
        double slack = Math.min(limits.max() - limits.min(), Math.max(limits.min(), (double) wanted)) / 4;
        return Math.round(Math.max(limits.min() + slack, Math.min(limits.max() - slack, (double) wanted)));
    }

    /** The longest that a healthy reply takes to start. */
    public long window() {
        Limits limits = limits(RuleSpec.Figure.REPLY_DELAY);
        return first(RuleSpec.ReplyWithin.class)
                .map(RuleSpec.ReplyWithin::window)
                .orElseGet(() -> Double.isFinite(limits.max())
                        ? Math.round(limits.max())
                        : Math.max(USUAL_WINDOW, 2 * emulation.delay().orElse(Math.round(limits.min()))));
    }

    /** What the rules together allow for a message's period. */
    public Limits period(Layout message) {
        List<Limits> all = rules(RuleSpec.Period.class).values().stream()
                .filter(rule -> rule.message().equals(message))
                .map(RuleSpec.Period::limits)
                .toList();
        return new Limits(
                all.stream().mapToDouble(Limits::min).reduce(0, Math::max),
                all.stream().mapToDouble(Limits::max).reduce(Double.POSITIVE_INFINITY, Math::min),
                Unit.NANOSECONDS);
    }

    /** A period that is well within those rules. With none, it leaves the wire idle most of the time. */
    public long usualPeriod(Layout message) {
        Limits limits = period(message);
        if (Double.isFinite(limits.max())) {
            return Math.round(limits.min() > 0 ? (limits.min() + limits.max()) / 2 : limits.max() * 0.75);
        }
        return limits.min() > 0
                ? Math.round(limits.min() * 1.25)
                : emulation
                        .period()
                        .orElseGet(() -> Math.max(
                                USUAL_WINDOW,
                                4
                                        * catalog.messages().stream()
                                                .mapToLong(this::airtime)
                                                .sum()));
    }

    /** A message as the emulated device sends it. */
    public FrameContent usual(Layout message) {
        return complete(emulation.answers().getOrDefault(message, new FrameContent(message, Map.of())));
    }

    /** How long that takes, with the pause after it. */
    public long airtime(Layout message) {
        return gap() + byteTime() * (framing.wrap(usual(message).encode()).length + 1);
    }

    /** Whether a request calls for a reply, be its device there or not. */
    public boolean asks(FrameContent request) {
        return !catalog.due(request.layout()).isEmpty() && !devices.isBroadcast(request);
    }

    public boolean isOwed(FrameContent request) {
        return asks(request) && devices.isFitted(request);
    }

    /** A message with every field set: the address to the first device's, the others to zero or an allowed value. */
    public FrameContent complete(FrameContent partial) {
        FrameContent message = partial.orElse(
                devices.field(), devices.addresses().stream().limit(1).toList());
        for (RuleSpec.Allowed allowed : rules(RuleSpec.Allowed.class).values()) {
            FieldBounds bounds = allowed.bounds();
            if (bounds.layout().equals(message.layout())) {
                message = message.orElse(
                        bounds.field().name(), bounds.example(true).orElse(List.of()));
            }
        }
        return message.layout().decode(message.encode());
    }

    public Stream<StepSpec.Send> sends() {
        return tests.values().stream()
                .flatMap(List::stream)
                .filter(StepSpec.Send.class::isInstance)
                .map(StepSpec.Send.class::cast);
    }

    /** The first measurement that a wrong value can fail. */
    public Optional<FieldBounds> measured() {
        return tests.values().stream()
                .flatMap(List::stream)
                .flatMap(step -> step.measured().stream())
                .filter(bounds -> bounds.example(false).isPresent())
                .findFirst();
    }

    /** A request after those that must come before it. */
    public List<FrameContent> inOrder(FrameContent request) {
        Deque<FrameContent> chain = new ArrayDeque<>(List.of(request));
        Optional<Layout> before = before(request.layout());
        while (before.isPresent() && chain.size() < catalog.requests().size()) {
            FrameContent earlier = new FrameContent(before.get(), Map.of());
            chain.addFirst(complete(devices.address(request)
                    .map(address -> earlier.with(devices.field(), List.of(address)))
                    .orElse(earlier)));
            before = before(before.get());
        }
        return List.copyOf(chain);
    }

    private Optional<Layout> before(Layout request) {
        return rules(RuleSpec.Order.class).values().stream()
                .flatMap(order -> order.before(request).stream())
                .findFirst();
    }
}
