package dev.busbench.profiles.declared.internal.model;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.Addressing;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The emulated master. It sends every kind of request in turn, for ever. */
public final class DeclaredMaster implements Model {
    private final ProtocolSpec spec;
    private final Clock clock;
    private final Requester requester;
    private final List<FrameContent> cycle;
    private final int retries;
    private final Consumer<Boolean> signal;
    private final long patience;
    private final long rest;
    private final long period;
    private int next;

    public DeclaredMaster(ProtocolSpec spec, Wiring wiring, @Nullable Fault fault) {
        this.spec = spec;
        clock = wiring.clock();
        requester = new Requester(spec, wiring, fault);
        cycle = new ArrayList<>(cycle(spec));
        spec.broken(RuleSpec.Order.class, fault).ifPresent(order -> {
            FrameContent early = spec.complete(new FrameContent(order.requests().get(1), Map.of()));
            cycle.addAll(0, List.of(early, early));
        });
        Optional<RuleSpec.Retry> retry = spec.first(RuleSpec.Retry.class);
        retries = retry.map(RuleSpec.Retry::count).orElse(0)
                - (spec.broken(RuleSpec.Retry.class, fault).isPresent() ? 1 : 0);
        signal = retry.flatMap(RuleSpec.Retry::signal)
                .filter(line -> wiring.has(line.name()))
                .map(line -> driver(wiring.pin(line.name()), line))
                .orElse(active -> {});
        patience = spec.window() + spec.window() / 16;
        Optional<RuleSpec.Time> wrong = spec.broken(RuleSpec.Time.class, fault);
        long usualRest =
                spec.lawful(RuleSpec.Figure.REQUEST_GAP, 2 * requester.port().silence());
        long usualPeriod = spec.emulation().period().orElse(spec.lawful(RuleSpec.Figure.REQUEST_PERIOD, 0));
        boolean wrongRest = wrong.filter(time -> time.figure() == RuleSpec.Figure.REQUEST_GAP)
                .isPresent();
        rest = wrongRest ? wrong.get().outside() : usualRest;
        period = wrongRest ? 0 : wrong.map(RuleSpec.Time::outside).orElse(usualPeriod);
        signal.accept(false);
        if (!cycle.isEmpty()) {
            clock.after(2 * requester.port().silence(), () -> attempt(0));
        }
    }

    /** One round of requests: each kind to each device, with the values of the first test that sends it. */
    public static List<FrameContent> cycle(ProtocolSpec spec) {
        List<FrameContent> cycle = new ArrayList<>();
        Addressing devices = spec.devices();
        for (Layout layout : spec.catalog().requests()) {
            FrameContent request = spec.complete(spec.sends()
                    .filter(send ->
                            !send.isUnanswered() && send.request().layout().equals(layout))
                    .map(StepSpec.Send::request)
                    .findFirst()
                    .orElse(new FrameContent(layout, Map.of())));
            List<FrameContent> each = devices.address(request).isEmpty()
                    ? List.of(request)
                    : devices.addresses().stream()
                            .map(address -> request.with(devices.field(), List.of(address)))
                            .toList();
            each.forEach(own -> cycle.addAll(spec.inOrder(own)));
        }
        return cycle;
    }

    private static Consumer<Boolean> driver(Pin pin, RuleSpec.Signal line) {
        return active -> pin.set(active == line.isActiveHigh());
    }

    private void attempt(int repeat) {
        FrameContent request = cycle.get(next);
        long start = clock.now();
        requester.call(request, spec.asks(request) ? patience : 0, reply -> {
            long end = reply.map(DeclaredFrame::end).orElse(clock.now());
            if (!spec.asks(request) || reply.filter(DeclaredFrame::isSound).isPresent()) {
                signal.accept(false);
                moveOn(Math.max(end + rest, start + period));
            } else if (repeat < retries) {
                clock.after(rest, () -> attempt(repeat + 1));
            } else {
                signal.accept(true);
                moveOn(clock.now() + Math.max(period, 2 * (clock.now() - start + rest)));
            }
        });
    }

    private void moveOn(long at) {
        next = (next + 1) % cycle.size();
        clock.at(at, () -> attempt(0));
    }
}
