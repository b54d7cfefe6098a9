package dev.busbench.profiles.declared;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The devices of a profile file. They answer as its section {@code emulate} says. */
public final class DeclaredSlaves implements Model {
    private static final long LEAST_PATIENCE = Nanos.seconds(5);

    private final Plan plan;
    private final Clock clock;
    private final Station station;
    private final boolean answersAll;
    private final Optional<Bounds> misread;
    private final long delay;
    private long heard;
    private int toIgnore;
    private boolean hasAnswered;

    DeclaredSlaves(Plan plan, Wiring wiring, @Nullable Fault fault) {
        this.plan = plan;
        clock = wiring.clock();
        station = new Station(plan, Side.SLAVES, wiring, fault, this::hear);
        answersAll = plan.broken(Demand.OnlyAddressed.class, fault).isPresent();
        misread = plan.measured().filter(any -> FrameRules.OUT_OF_LIMITS.equals(fault));
        delay = plan.broken(Demand.ReplyWithin.class, fault)
                .map(late -> late.window() * 3 / 2)
                .or(() -> plan.broken(Demand.Time.class, fault).map(Demand.Time::outside))
                .or(plan.behaviour()::delay)
                .orElseGet(() ->
                        plan.lawful(Demand.Figure.REPLY_DELAY, plan.transport().turnaround(plan.settings())));
    }

    /** Answers for about two rounds of the master's requests, and returns how many frames came. */
    public long serve() {
        return listen(2 * DeclaredMaster.cycle(plan).size() + 1);
    }

    /** Leaves a request and all its repeats unanswered, then answers again. Returns whether a request came. */
    public boolean ignoreOneRequest() {
        // The rule counts from a request that is surely no repeat, which is one after an answer.
        hasAnswered = false;
        int round = DeclaredMaster.cycle(plan).size();
        clock.await(() -> hasAnswered, patience(round));
        int attempts =
                1 + plan.first(Demand.Retry.class).map(Demand.Retry::count).orElse(0);
        toIgnore = attempts;
        clock.await(() -> toIgnore == 0, patience(round + attempts));
        boolean came = toIgnore < attempts;
        toIgnore = 0;
        listen(2);
        return came;
    }

    private long listen(int frames) {
        long before = heard;
        clock.await(() -> heard - before >= frames, patience(frames));
        return heard - before;
    }

    private long patience(int frames) {
        long period = Math.max(
                plan.behaviour().period().orElse(0L),
                Stream.of(Demand.Figure.values())
                        .map(plan::limits)
                        .mapToLong(limits -> Math.round(Double.isFinite(limits.max()) ? limits.max() : limits.min()))
                        .sum());
        return LEAST_PATIENCE + 3L * frames * period;
    }

    private void hear(Frame frame) {
        heard++;
        Optional<Message> request =
                frame.read(Side.MASTER, List.of()).filter(own -> answersAll ? plan.asks(own) : plan.isOwed(own));
        if (request.isPresent() && toIgnore > 0) {
            toIgnore--;
        } else if (request.isPresent()) {
            hasAnswered = true;
            clock.at(frame.end() + delay, () -> answer(request.get()));
        }
    }

    private void answer(Message request) {
        Message right = reply(request);
        if (!station.breaks(FrameRules.REPLY_MATCHES)) {
            station.send(misread.map(bounds -> bounds.broken(right)).orElse(right), () -> {});
            return;
        }
        Optional<Message> wrong = wrongReply(request, right);
        station.send(wrong.orElse(right), () -> {
            if (wrong.isEmpty()) {
                clock.after(plan.gap() + plan.byteTime() / 2, () -> station.send(right, () -> {}));
            }
        });
    }

    private Message reply(Message request) {
        Message reply = plan.behaviour()
                .answers()
                .getOrDefault(
                        request.layout(),
                        new Message(plan.dialogue().due(request.layout()).get(0), Map.of()));
        for (String field : plan.dialogue().echo(request.layout())) {
            reply = reply.orElse(field, request.values().getOrDefault(field, List.of()));
        }
        Optional<Long> address = plan.devices().address(request);
        return plan.complete(
                address.isPresent() ? reply.orElse(plan.devices().field(), List.of(address.get())) : reply);
    }

    /** A reply with a wrong echo, or of another kind; empty if the file allows neither. */
    private Optional<Message> wrongReply(Message request, Message right) {
        List<Layout> due = plan.dialogue().due(request.layout());
        return plan.dialogue().echo(request.layout()).stream()
                .filter(field -> right.number(field).isPresent())
                .findFirst()
                .map(field -> right.with(
                        field,
                        right.values().getOrDefault(field, List.of()).stream()
                                .map(value -> value ^ 1)
                                .toList()))
                .or(() -> plan.dialogue().replies().stream()
                        .filter(other -> !due.contains(other))
                        .map(other -> plan.complete(new Message(other, Map.of())))
                        .filter(other -> due.stream().noneMatch(own -> fits(own, other.encode())))
                        .findFirst());
    }

    private static boolean fits(Layout layout, int[] frame) {
        return layout.match(frame, frame.length, true).fit() == Layout.Fit.WHOLE;
    }
}
