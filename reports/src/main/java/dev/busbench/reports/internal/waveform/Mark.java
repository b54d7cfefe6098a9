package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Omission;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The instant that a waveform points at.
 *
 * @param line the line to mark; empty for a timing figure that names none
 */
public record Mark(long at, String line, Verdict verdict, String heading, String message) {
    /** The first violation or doubt of a rule, or else the worst value of a timing figure that did not pass. */
    public static Optional<Mark> of(Evidence evidence) {
        if (evidence.outcome().isCutShort()) {
            // What the wires did on a broken bench says nothing about the device.
            return Optional.empty();
        }
        return Stream.of(Verdict.FAIL, Verdict.INCONCLUSIVE)
                .flatMap(verdict -> Stream.concat(
                        evidence.judgement().with(verdict).stream()
                                .flatMap(rule -> rule.first().map(place -> ofRule(rule, verdict, place)).stream()),
                        evidence.timings().stream()
                                .filter(timing -> evidence.verdictOf(timing) == verdict)
                                .map(timing -> ofTiming(timing, verdict).on(lineOf(timing, evidence)))))
                .findFirst()
                .or(() -> omitted(evidence.judgement()).findFirst().map(Mark::ofOmission));
    }

    /** A figure of a pin is named after it, as in {@code D7 period}. */
    private static String lineOf(Distribution timing, Evidence evidence) {
        return evidence.trace().channels().stream()
                .map(Channel::name)
                .filter(name -> timing.name().startsWith(name + " "))
                .findFirst()
                .orElse("");
    }

    private Mark on(String other) {
        return new Mark(at, other, verdict, heading, message);
    }

    /** The traffic that was not judged and that can stand in the way of a pass. */
    public static Stream<Omission> omitted(Judgement judgement) {
        return judgement.coverage().omissions().stream()
                .filter(omission ->
                        omission.kind() == Omission.Kind.LEFT_OUT || omission.kind() == Omission.Kind.DOUBTFUL_REPLY);
    }

    /** Every violation and doubt that was kept, and the worst value of each timing figure that did not pass, by time. */
    public static List<Mark> all(
            Judgement judgement, List<Distribution> timings, Function<Distribution, Verdict> verdicts) {
        List<Mark> marks = new ArrayList<>();
        for (RuleResult rule : judgement.rules()) {
            rule.violations().forEach(place -> marks.add(ofRule(rule, Verdict.FAIL, place)));
            rule.doubts().forEach(place -> marks.add(ofRule(rule, Verdict.INCONCLUSIVE, place)));
        }
        timings.stream()
                .filter(timing -> timing.verdict() == Verdict.FAIL || timing.verdict() == Verdict.INCONCLUSIVE)
                // A rule that judges the same time has marked it already.
                .filter(timing -> marks.stream().noneMatch(mark -> mark.at() == timing.worstAt()))
                .toList()
                .forEach(timing -> marks.add(ofTiming(timing, verdicts.apply(timing))));
        omitted(judgement)
                .filter(omission -> omission.kind() == Omission.Kind.LEFT_OUT)
                .forEach(omission -> marks.add(ofOmission(omission)));
        marks.sort(Comparator.comparingLong(Mark::at));
        return marks;
    }

    private static Mark ofRule(RuleResult rule, Verdict verdict, Violation place) {
        String heading = rule.rule().label()
                + verb(verdict)
                + Nanos.instant(place.at())
                + (place.where().isEmpty() ? "" : ", " + place.where());
        return new Mark(place.at(), place.line(), verdict, heading, place.message());
    }

    private static Mark ofOmission(Omission omission) {
        Violation place = omission.first();
        return new Mark(
                place.at(),
                place.line(),
                Verdict.INCONCLUSIVE,
                "not judged at " + Nanos.instant(place.at()),
                place.message());
    }

    private static Mark ofTiming(Distribution timing, Verdict verdict) {
        String heading = timing.name() + verb(verdict) + Nanos.instant(timing.worstAt());
        return new Mark(timing.worstAt(), "", verdict, heading, timing.describe());
    }

    private static String verb(Verdict verdict) {
        return verdict == Verdict.FAIL ? " failed at " : " is inconclusive at ";
    }
}
