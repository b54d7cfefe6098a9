package dev.busbench.junit.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.SelfCheck;
import dev.busbench.bench.Wiring;
import dev.busbench.console.internal.TextConsole;
import dev.busbench.dut.internal.BoardBuses;
import dev.busbench.dut.internal.BoardControl;
import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.dut.internal.BoardPins;
import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.ontarget.internal.UnitTests;
import dev.busbench.parts.internal.BoardParts;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.timing.Distribution;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one test can do to its board, whether or not it has a profile, and what came of that. */
final class BoardAccess {
    private final Bench bench;
    private final BoardControl control;
    private final BoardPins pins;
    private final BoardBuses buses;
    private final BoardParts parts;
    private final UnitTests unitTests;
    private final List<Fact> ofEnd = new ArrayList<>();
    private long levelsSeen;
    private int earlierCases;
    private long earlierUnmoved;

    BoardAccess(Bench bench, Wiring wiring, MeasurementLog measurements, BoardIdentity identity) {
        this.bench = bench;
        control = new BoardControl(bench, identity);
        pins = new BoardPins(bench, control, measurements, measurements::limitsOf);
        buses = new BoardBuses(bench, wiring, control);
        parts = new BoardParts(buses, control);
        unitTests = new UnitTests(control);
    }

    BoardControl control() {
        return control;
    }

    BoardBuses buses() {
        return buses;
    }

    /** What a test may take as a parameter. */
    Stream<Object> offers() {
        return Stream.concat(Stream.of(control, pins, buses, parts, unitTests), control.console().stream());
    }

    /** Takes in what the board still has to say, while the bench is open. */
    void end() {
        try {
            unitTests.readRest();
            control.console().ifPresent(TextConsole::awaitTail);
        } catch (AssertionError | InconclusiveException e) {
            ofEnd.addAll(ThrownFacts.of(e));
        } catch (BenchException e) {
            // The test was stopped, or the bench broke. Either is reported without this.
        }
        control.console().ifPresent(TextConsole::close);
        control.checkExit();
    }

    /** Another test goes on with this board. */
    void nextTest() {
        control.nextTest();
        earlierUnmoved = pins.unmoved();
        earlierCases = unitTests.cases().size();
    }

    /** Whether its console or a pin has shown that there is a board. */
    boolean hasShownLife(List<Distribution> measured) {
        return control.console().filter(TextConsole::hasSpoken).isPresent()
                || control.hasSeenExit()
                || levelsSeen > 0
                || measured.size() > unmoved();
    }

    /** Whether the test has waited for something that only a board can do. */
    boolean wasAsked() {
        return control.console().filter(TextConsole::isAwaited).isPresent()
                || unmoved() > 0
                || !buses.plans().isEmpty();
    }

    /** Looks through the whole trace. */
    void review(Trace trace) {
        levelsSeen = pins.observations(trace);
    }

    /** Its facts. A crash fails the test even if the test caught it, and is told once if not. */
    List<Fact> facts(List<Fact> ofThrown) {
        List<Fact> facts = new ArrayList<>(ofEnd);
        control.watch()
                .failure()
                .filter(failure -> Stream.concat(ofThrown.stream(), ofEnd.stream())
                        .noneMatch(fact -> fact.kind() == Fact.Kind.CHECK_FAILED
                                && fact.detail().contains(failure.strip())))
                .ifPresent(failure -> facts.add(Fact.of(Fact.Kind.CHECK_FAILED, failure)));
        facts.addAll(excuses());
        long matches = control.console().map(TextConsole::matches).orElse(0L);
        facts.add(Fact.counted(
                Fact.Kind.OBSERVED, matches + levelsSeen + unitTests.observations() + (control.hasSeenExit() ? 1 : 0)));
        return facts;
    }

    /** How many of the test's measurements a dead board would have given too. */
    long unmoved() {
        return pins.unmoved() - earlierUnmoved;
    }

    /** The bench's own shortcomings. */
    private List<Fact> excuses() {
        List<Fact> facts = new ArrayList<>();
        SelfCheck harness = bench.selfCheck();
        harness.loss().ifPresent(loss -> facts.add(Fact.of(Fact.Kind.EDGES_LOST, loss.toString())));
        harness.lateness().ifPresent(lapse -> facts.add(Fact.of(Fact.Kind.HARNESS_LATE, lapse.toString())));
        control.watch().limits().forEach(limit -> facts.add(new Fact(Fact.Kind.BENCH_LIMIT, 1, limit, limit)));
        return facts;
    }

    /** The console's lines. */
    List<Annotation> labels() {
        return control.console().map(TextConsole::labels).orElse(List.of());
    }

    /** The cases that ran on the board, as tests of the run. */
    List<TestRecord> cases(TestName parent) {
        return unitTests.cases().stream()
                .skip(earlierCases)
                .map(one -> {
                    String title = parent.name() + ": " + Names.printable(one.name());
                    String why = one.message().isEmpty() ? "the board reports it as " + one.outcome() : one.message();
                    List<Fact> facts = new ArrayList<>();
                    if (one.outcome() == Outcome.FAIL) {
                        facts.add(Fact.of(Fact.Kind.CHECK_FAILED, why));
                        facts.addAll(excuses());
                    } else if (one.outcome() == Outcome.SKIPPED) {
                        facts.add(new Fact(Fact.Kind.NOT_APPLICABLE, 1, title, why));
                    }
                    TestName name = new TestName(
                            parent.id() + "/" + one.name(),
                            parent.className(),
                            title,
                            parent.profile(),
                            parent.suite(),
                            parent.dut());
                    return TestRecord.of(name, VerdictPolicy.decide(facts, VerdictPolicy.Scope.TEST), 0, null);
                })
                .toList();
    }
}
