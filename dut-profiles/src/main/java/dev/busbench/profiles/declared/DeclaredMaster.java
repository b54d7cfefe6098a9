package dev.busbench.profiles.declared;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The emulated master. It sends every kind of request in turn, for ever. */
final class DeclaredMaster implements Model {
    private final Plan plan;
    private final Clock clock;
    private final Caller caller;
    private final List<Message> cycle;
    private final int retries;
    private final Consumer<Boolean> signal;
    private final long patience;
    private final long rest;
    private final long period;
    private int next;

    DeclaredMaster(Plan plan, Wiring wiring, @Nullable Fault fault) {
        this.plan = plan;
        clock = wiring.clock();
        caller = new Caller(plan, wiring, fault);
        cycle = new ArrayList<>(cycle(plan));
        plan.broken(Demand.Order.class, fault).ifPresent(order -> {
            Message early = plan.complete(new Message(order.requests().get(1), Map.of()));
            cycle.addAll(0, List.of(early, early));
        });
        Optional<Demand.Retry> retry = plan.first(Demand.Retry.class);
        retries = retry.map(Demand.Retry::count).orElse(0)
                - (plan.broken(Demand.Retry.class, fault).isPresent() ? 1 : 0);
        signal = retry.flatMap(Demand.Retry::signal)
                .filter(line -> wiring.has(line.name()))
                .map(line -> driver(wiring.pin(line.name()), line))
                .orElse(active -> {});
        patience = plan.window() + plan.window() / 16;
        Optional<Demand.Time> wrong = plan.broken(Demand.Time.class, fault);
        long usualRest =
                plan.lawful(Demand.Figure.REQUEST_GAP, 2 * caller.station().silence());
        long usualPeriod = plan.behaviour().period().orElse(plan.lawful(Demand.Figure.REQUEST_PERIOD, 0));
        boolean wrongRest =
                wrong.filter(time -> time.figure() == Demand.Figure.REQUEST_GAP).isPresent();
        rest = wrongRest ? wrong.get().outside() : usualRest;
        period = wrongRest ? 0 : wrong.map(Demand.Time::outside).orElse(usualPeriod);
        signal.accept(false);
        clock.after(2 * caller.station().silence(), () -> attempt(0));
    }

    /** One round of requests: each kind to each device, with the values of the first test that sends it. */
    static List<Message> cycle(Plan plan) {
        List<Message> cycle = new ArrayList<>();
        Devices devices = plan.devices();
        for (Layout layout : plan.dialogue().requests()) {
            Message request = plan.complete(plan.sends()
                    .filter(send ->
                            !send.isUnanswered() && send.request().layout().equals(layout))
                    .map(Step.Send::request)
                    .findFirst()
                    .orElse(new Message(layout, Map.of())));
            List<Message> each = devices.address(request).isEmpty()
                    ? List.of(request)
                    : devices.addresses().stream()
                            .map(address -> request.with(devices.field(), List.of(address)))
                            .toList();
            each.forEach(own -> cycle.addAll(plan.inOrder(own)));
        }
        return cycle;
    }

    private static Consumer<Boolean> driver(Pin pin, Demand.Signal line) {
        return active -> pin.set(active == line.isActiveHigh());
    }

    private void attempt(int repeat) {
        Message request = cycle.get(next);
        long start = clock.now();
        caller.call(request, plan.asks(request) ? patience : 0, reply -> {
            long end = reply.map(Frame::end).orElse(clock.now());
            if (!plan.asks(request) || reply.filter(Frame::isSound).isPresent()) {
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
