package dev.busbench.profiles.declared;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.model.DeclaredMaster;
import dev.busbench.profiles.declared.internal.model.FramePort;
import dev.busbench.profiles.declared.internal.model.MessageSender;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The devices of a profile file. They answer as its section {@code emulate} says. */
public final class DeclaredSlaves implements Model {
    private static final long LEAST_PATIENCE = Nanos.seconds(5);

    private final ProtocolSpec spec;
    private final Clock clock;
    private final FramePort port;
    private final boolean answersAll;
    private final Optional<FieldBounds> misread;
    private final long delay;
    private final MessageSender messages;
    private long heard;
    private int toIgnore;
    private boolean hasAnswered;
    private long boot;

    @API(status = API.Status.INTERNAL)
    public DeclaredSlaves(ProtocolSpec spec, Wiring wiring, @Nullable Fault fault) {
        this.spec = spec;
        clock = wiring.clock();
        port = new FramePort(spec, Side.SLAVES, wiring, fault, this::hear);
        answersAll = spec.broken(RuleSpec.OnlyAddressed.class, fault).isPresent();
        misread = spec.measured().filter(any -> FrameRules.OUT_OF_LIMITS.equals(fault));
        delay = spec.broken(RuleSpec.ReplyWithin.class, fault)
                .map(late -> late.window() * 3 / 2)
                .or(() -> spec.broken(RuleSpec.Time.class, fault).map(RuleSpec.Time::outside))
                .or(spec.emulation()::delay)
                .orElseGet(() -> spec.lawful(
                        RuleSpec.Figure.REPLY_DELAY, spec.transport().turnaround(spec.settings())));
        messages = new MessageSender(spec, clock, port, fault, this::misread);
        messages.start();
    }

    /** Answers for about two rounds of the master's requests, and returns how many frames came. */
    public long serve() {
        return listen(2 * DeclaredMaster.cycle(spec).size() + 1);
    }

    /** Leaves a request and all its repeats unanswered, then answers again. Returns whether a request came. */
    public boolean ignoreOneRequest() {
        // The rule counts from a request that is surely no repeat, which is one after an answer.
        hasAnswered = false;
        int round = DeclaredMaster.cycle(spec).size();
        clock.await(() -> hasAnswered, patience(round));
        int attempts =
                1 + spec.first(RuleSpec.Retry.class).map(RuleSpec.Retry::count).orElse(0);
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

    /** Gives the master so long to start, beside the time that its requests take. */
    @API(status = API.Status.INTERNAL)
    public DeclaredSlaves afterBoot(long nanos) {
        boot = nanos;
        return this;
    }

    private long patience(int frames) {
        return boot + pace(frames);
    }

    private long pace(int frames) {
        long period = Math.max(
                spec.emulation().period().orElse(0L),
                Stream.of(RuleSpec.Figure.values())
                        .map(spec::limits)
                        .mapToLong(limits -> Math.round(Double.isFinite(limits.max()) ? limits.max() : limits.min()))
                        .sum());
        return LEAST_PATIENCE + 3L * frames * period;
    }

    private void hear(DeclaredFrame frame) {
        heard++;
        Optional<FrameContent> request =
                frame.read(Side.MASTER, List.of()).filter(own -> answersAll ? spec.asks(own) : spec.isOwed(own));
        if (request.isPresent() && toIgnore > 0) {
            toIgnore--;
        } else if (request.isPresent()) {
            hasAnswered = true;
            clock.at(frame.end() + delay, () -> answer(request.get()));
        }
    }

    private void answer(FrameContent request) {
        FrameContent right = reply(request);
        if (!port.breaks(FrameRules.REPLY_MATCHES)) {
            port.send(messages.counted(misread(right)), () -> {});
            return;
        }
        Optional<FrameContent> wrong = wrongReply(request, right);
        port.send(wrong.orElse(right), () -> {
            if (wrong.isEmpty()) {
                clock.after(spec.gap() + spec.byteTime() / 2, () -> port.send(right, () -> {}));
            }
        });
    }

    private FrameContent misread(FrameContent right) {
        return misread.map(bounds -> bounds.broken(right)).orElse(right);
    }

    private FrameContent reply(FrameContent request) {
        FrameContent reply = spec.emulation()
                .answers()
                .getOrDefault(
                        request.layout(),
                        first(spec.catalog().due(request.layout()).get(0)));
        for (String field : spec.catalog().echo(request.layout())) {
            reply = reply.orElse(field, request.values().getOrDefault(field, List.of()));
        }
        Optional<Long> address = spec.devices().address(request);
        return spec.complete(
                address.isPresent() ? reply.orElse(spec.devices().field(), List.of(address.get())) : reply);
    }

    private FrameContent first(Layout reply) {
        return spec.emulation().answers().getOrDefault(reply, new FrameContent(reply, Map.of()));
    }

    /** A reply with a wrong echo, or of another kind; empty if the file allows neither. */
    private Optional<FrameContent> wrongReply(FrameContent request, FrameContent right) {
        List<Layout> due = spec.catalog().due(request.layout());
        return spec.catalog().echo(request.layout()).stream()
                .filter(field -> right.number(field).isPresent())
                .findFirst()
                .map(field -> right.with(
                        field,
                        right.values().getOrDefault(field, List.of()).stream()
                                .map(value -> value ^ 1)
                                .toList()))
                .or(() -> spec.catalog().replies().stream()
                        .filter(other -> !due.contains(other))
                        .map(other -> spec.complete(new FrameContent(other, Map.of())))
                        .filter(other -> due.stream().noneMatch(own -> fits(own, other.encode())))
                        .findFirst());
    }

    private static boolean fits(Layout layout, int[] frame) {
        return layout.match(frame, frame.length, true, Layout.NOTHING).fit() == Layout.Fit.WHOLE;
    }
}
