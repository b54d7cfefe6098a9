package dev.busbench.reports.internal.baseline;

import dev.busbench.input.InputException;
import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.ComparisonRecord.Difference;
import dev.busbench.record.internal.ComparisonRecord.Drift;
import dev.busbench.record.internal.ComparisonRecord.RuleChange;
import dev.busbench.record.internal.LabelLog;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.folder.StoredRun;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a run with its baseline, test by test. */
public final class Comparison {
    private final StoredRun baseline;
    private final StoredRun run;
    private final double tolerance;
    private final List<String> notes = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();
    private final List<Drift> figures = new ArrayList<>();
    private final List<SideBySide> views = new ArrayList<>();
    private final ComparisonRecord record;
    private int compared;

    /** Compares with a tolerance in percent. */
    public Comparison(StoredRun baseline, StoredRun run, double tolerance) {
        this.baseline = baseline;
        this.run = run;
        this.tolerance = tolerance;
        noteSetups(baseline.record(), run.record());
        Map<String, TestRecord> before = tests(baseline);
        Map<String, TestRecord> now = tests(run);
        now.forEach((name, test) -> Optional.ofNullable(before.get(name)).ifPresent(old -> compare(name, old, test)));
        if (compared == 0) {
            notes.add("no test has a result in both runs, so nothing was compared");
        }
        List<RuleChange> rules = ruleChanges();
        boolean worse = Stream.concat(
                        figures.stream().map(Drift::verdict), rules.stream().map(RuleChange::now))
                .anyMatch(Verdict.FAIL::equals);
        this.record = new ComparisonRecord(
                baseline.path().toString(),
                worse ? Outcome.FAIL : compared == 0 ? Outcome.INCONCLUSIVE : Outcome.PASS,
                tolerance,
                notes,
                rules,
                missing(now, before),
                missing(before, now),
                differences,
                figures);
    }

    /** Why a run with this seed and these parameters, by profile, is not like the baseline; empty if it is. */
    public static List<String> mismatches(RunRecord baseline, long seed, Map<String, Map<String, String>> parameters) {
        List<String> found = new ArrayList<>();
        if (!baseline.parameters().keySet().equals(parameters.keySet())) {
            found.add("the baseline is of "
                    + String.join(", ", baseline.parameters().keySet()) + ", and the run of "
                    + String.join(", ", parameters.keySet()));
        }
        if (baseline.seed() != seed) {
            found.add("the seed is " + baseline.seed() + " in the baseline, and " + seed + " in the run");
        }
        parameters.forEach((profile, values) -> values.forEach((name, value) -> {
            Map<String, String> before = baseline.parameters().getOrDefault(profile, Map.of());
            String old = before.get(name);
            if (old == null
                    && baseline.parameters().containsKey(profile)
                    && ParameterDefaults.isChanged(profile, name, value)) {
                found.add(name + " of " + profile + " is not in the baseline, and " + value
                        + " in the run, which is not its default");
            } else if (old != null && !old.equals(value) && !ParameterDefaults.hasOnlyMoved(before, name, value)) {
                found.add(name + " of " + profile + " is " + old + " in the baseline, and " + value + " in the run");
            }
        }));
        return found;
    }

    /** The findings. */
    public ComparisonRecord record() {
        return record;
    }

    /** Writes the findings and the waveforms as one page. */
    public void writePage(Path file) {
        try {
            Files.writeString(file, view().page());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Draws the waveforms, for which it reads both runs' traces. */
    public ComparisonView view() {
        return new ComparisonView(record, views);
    }

    private void noteSetups(RunRecord before, RunRecord now) {
        notes.addAll(mismatches(before, now.seed(), now.parameters()));
        if (!before.bench().equals(now.bench())) {
            notes.add("the baseline is from the bench " + before.bench() + ", and the run from " + now.bench());
        }
        if (!Objects.equals(before.fault(), now.fault())) {
            notes.add("the injected fault was " + Objects.requireNonNullElse(before.fault(), "none") + ", and is now "
                    + Objects.requireNonNullElse(now.fault(), "none"));
        }
        if (before.verdict() != Outcome.PASS) {
            notes.add("the baseline's own verdict is " + before.verdict());
        }
    }

    private List<RuleChange> ruleChanges() {
        List<RuleChange> changes = new ArrayList<>();
        for (RuleRecord now : run.record().rules()) {
            baseline.record().rules().stream()
                    .filter(old ->
                            old.profile().equals(now.profile()) && old.id().equals(now.id()))
                    .filter(old -> old.verdict() != now.verdict())
                    .forEach(old -> changes.add(new RuleChange(now.profile(), now.id(), old.verdict(), now.verdict())));
        }
        return changes;
    }

    private void compare(String name, TestRecord before, TestRecord now) {
        if (before.verdict() != now.verdict()) {
            notes.add(name + " went from " + before.verdict() + " to " + now.verdict());
        }
        if (!isTelling(before) || !isTelling(now)) {
            return;
        }
        compared++;
        SideBySide.Side left = new SideBySide.Side(baseline, before, baseline.transactions(before));
        SideBySide.Side right = new SideBySide.Side(run, now, run.transactions(now));
        List<Annotation> all = Stream.concat(left.transactions().stream(), right.transactions().stream())
                .toList();
        all.stream()
                .map(Annotation::row)
                .distinct()
                .forEach(row -> compareTransactions(
                        row.equals(Annotation.TRANSACTIONS) ? name : name + " (" + row + ")",
                        left.only(row),
                        right.only(row)));
        if (all.stream().anyMatch(LabelLog::isCut)) {
            notes.add(name + " has too many transactions to keep, so most were compared by their count and checksum");
        }
        compareFigures(name, left, right);
    }

    /** Those of one bus. How the buses' transactions interleave is left to chance on real hardware. */
    private void compareTransactions(String name, SideBySide.Side left, SideBySide.Side right) {
        IntStream.range(
                        0,
                        Math.max(
                                left.transactions().size(), right.transactions().size()))
                .filter(index -> !Objects.equals(left.text(index), right.text(index)))
                .findFirst()
                .ifPresent(index -> {
                    Difference first = new Difference(name, index + 1, left.text(index), right.text(index));
                    differences.add(first);
                    views.add(new SideBySide(first.describe(), false, left, right, index, 0));
                });
    }

    private void compareFigures(String test, SideBySide.Side left, SideBySide.Side right) {
        Map<String, ComparedValue> before = byName(ComparedValue.of(left.test()), ComparedValue::key);
        Map<String, ComparedValue> now = byName(ComparedValue.of(right.test()), ComparedValue::key);
        missing(before, now).forEach(name -> notes.add(name + " is no longer measured in " + test));
        boolean shown = false;
        for (Map.Entry<String, ComparedValue> entry : now.entrySet()) {
            ComparedValue old = before.get(entry.getKey());
            if (old != null) {
                Drift drift = drift(test, old, entry.getValue());
                figures.add(drift);
                if (drift.verdict() == Verdict.FAIL && !shown) {
                    shown = true;
                    views.add(SideBySide.ofDrift(
                            drift.describe(), left, right, entry.getValue().at()));
                }
            }
        }
    }

    private Drift drift(String test, ComparedValue old, ComparedValue now) {
        Drift strict = old.driftTo(now, test, tolerance, 0);
        Drift allowed = old.driftTo(now, test, tolerance, PhaseAllowance.between(baseline.record(), run.record()));
        if (allowed.verdict() == strict.verdict()) {
            return strict;
        }
        notes.add(
                old.name() + " in " + test + " moved by no more than the chip's phase explains, which the seed did not"
                        + " vary in the baseline; save a new baseline to watch it closely");
        return allowed;
    }

    /** The figures of a test that was cut short, or whose evidence is in doubt, say nothing about the device. */
    private static boolean isTelling(TestRecord test) {
        return test.trace() != null && (test.verdict() == Outcome.PASS || test.verdict() == Outcome.FAIL);
    }

    private static Map<String, TestRecord> tests(StoredRun run) {
        return byName(run.record().ownTests(), test -> test.name() + " [" + test.group() + "]");
    }

    /** Things of the same name are told apart by their order. */
    private static <T> Map<String, T> byName(List<T> things, Function<T, String> name) {
        Map<String, T> named = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (T thing : things) {
            int count = seen.merge(name.apply(thing), 1, Integer::sum);
            named.put(name.apply(thing) + (count > 1 ? " #" + count : ""), thing);
        }
        return named;
    }

    private static List<String> missing(Map<String, ?> these, Map<String, ?> from) {
        return these.keySet().stream().filter(name -> !from.containsKey(name)).toList();
    }
}
