package dev.busbench.dut.internal;

import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.rule.Coverage;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Line;
import dev.busbench.rule.Omission;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.StartUp;
import dev.busbench.rule.Violation;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Judges each of a board's buses by its own profile, and joins the results. */
public record BusJudge(BoardProfile board, List<BusPlan> buses, List<BoardControl.Outage> outages) {
    /** The judge of one bus, for a trace that has the board's names for the lines. */
    public static Judge judgeOf(BusPlan bus) {
        return plain(bus).map(bus.lines());
    }

    private static Judge plain(BusPlan bus) {
        return Judge.of(bus.profile()).settings(bus.settings()).dut(bus.dut()).live();
    }

    public Judgement judge(Trace trace, @Nullable Consumer<Annotation> annotations) {
        List<Judgement> all = buses.stream()
                .map(bus -> named(bus, plain(bus).judge(traceOf(bus, trace), labels(bus, annotations))))
                .toList();
        return new Judgement(
                all.stream().mapToLong(Judgement::transactions).sum(),
                all.stream().flatMap(one -> one.rules().stream()).toList(),
                all.stream().flatMap(one -> one.timings().stream()).toList(),
                all.stream().mapToLong(Judgement::gaps).sum(),
                joined(all.stream().map(Judgement::coverage).toList()));
    }

    private @Nullable Consumer<Annotation> labels(BusPlan bus, @Nullable Consumer<Annotation> annotations) {
        return annotations == null
                ? null
                : label -> annotations.accept(new Annotation(
                        board.label(bus, " ", label.row()), label.start(), label.end(), label.text(), label.isError()));
    }

    /** The replies on one bus must not cover for the silence of another. */
    private static Coverage joined(List<Coverage> all) {
        Map<Omission.Kind, Omission> omissions = new EnumMap<>(Omission.Kind.class);
        all.stream()
                .flatMap(one -> one.omissions().stream())
                .forEach(next -> omissions.merge(
                        next.kind(),
                        next,
                        (one, other) -> new Omission(
                                one.kind(),
                                one.count() + other.count(),
                                one.first().at() <= other.first().at() ? one.first() : other.first())));
        List<Coverage> silent = all.stream()
                .filter(one -> one.repliesOwed() > 0 && one.repliesGiven() == 0)
                .toList();
        List<Coverage> counted = silent.isEmpty() ? all : silent;
        return new Coverage(
                counted.stream().mapToLong(Coverage::repliesOwed).sum(),
                counted.stream().mapToLong(Coverage::repliesGiven).sum(),
                List.copyOf(omissions.values()));
    }

    private Judgement named(BusPlan bus, Judgement own) {
        UnaryOperator<Violation> placed = place -> new Violation(
                place.at(),
                bus.line(place.line()).orElse(place.line()),
                place.where(),
                place.message().replace("--set ", "--set " + bus.name() + "."));
        return new Judgement(
                own.transactions(),
                own.rules().stream()
                        .map(result -> new RuleResult(
                                board.ofBus(bus, result.rule()),
                                result.verdict(),
                                result.checked(),
                                result.failures(),
                                result.violations().stream().map(placed).toList(),
                                result.doubts().stream().map(placed).toList()))
                        .toList(),
                own.timings().stream()
                        .map(timing -> timing.named(board.label(bus, ".", timing.name()), timing.limits()))
                        .toList(),
                own.gaps(),
                new Coverage(
                        own.coverage().repliesOwed(),
                        own.coverage().repliesGiven(),
                        own.coverage().omissions().stream()
                                .map(omission ->
                                        new Omission(omission.kind(), omission.count(), placed.apply(omission.first())))
                                .toList()));
    }

    /** The bus's lines under its profile's names, with its own notes and the times in which the board did not run. */
    private Trace traceOf(BusPlan bus, Trace trace) {
        List<String> names = trace.channels().stream().map(Channel::name).toList();
        List<Channel> channels = new ArrayList<>();
        int[] numbers = new int[names.size()];
        Arrays.fill(numbers, -1);
        for (Line role : bus.profile().lines(bus.settings())) {
            bus.line(role.name())
                    .map(names::indexOf)
                    .filter(index -> index >= 0)
                    .ifPresent(index -> {
                        numbers[index] = channels.size();
                        channels.add(trace.channels().get(index).named(role.name()));
                    });
        }
        BusRecorder recorder = new BusRecorder(bus.name(), channels, numbers, startUps(bus));
        trace.stream(recorder);
        return recorder.trace();
    }

    /** A nanosecond is added at each end, as a simulated chip lets go of its pins in the instant of its reset. */
    private List<Trace.TimedNote> startUps(BusPlan bus) {
        long boot = bus.standard().isEmpty() ? bus.profile().boot(bus.settings()) : 0;
        List<Trace.TimedNote> notes = new ArrayList<>();
        for (BoardControl.Outage outage : outages) {
            long from = Math.max(0, outage.from() - 1);
            if (!notes.isEmpty() && notes.get(notes.size() - 1).time() >= from) {
                notes.remove(notes.size() - 1);
            } else {
                notes.add(new Trace.TimedNote(from, new StartUp(true)));
            }
            notes.add(new Trace.TimedNote(
                    outage.to() == Long.MAX_VALUE ? Long.MAX_VALUE : Math.min(outage.to() + boot, outage.upAt()) + 1,
                    new StartUp(false)));
        }
        return notes;
    }
}
