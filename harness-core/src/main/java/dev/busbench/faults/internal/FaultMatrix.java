package dev.busbench.faults.internal;

import dev.busbench.junit.Suite;
import dev.busbench.profile.BusStandard;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which rules each of a profile's faults trips.
 *
 * @param unhealthy the parameter sets with which a device with no fault did not pass; a catch proves nothing there
 */
public record FaultMatrix(Profile profile, List<Row> rows, List<String> unhealthy) {

    /** The run with one fault, and the ids of the rules that failed in it. */
    public record Row(Fault fault, Outcome outcome, Set<String> tripped) {
        public boolean isCaught() {
            return outcome == Outcome.FAIL
                    && fault.trips().stream().map(Rule::id).allMatch(tripped::contains);
        }
    }

    public static FaultMatrix of(Profile profile, Function<RunOptions, RunRecord> runner) {
        List<String> unhealthy = Stream.concat(
                        Stream.of(Map.<String, String>of()),
                        profile.faults().stream().map(Fault::needs))
                .distinct()
                .filter(needs ->
                        runner.apply(options(profile, Side.BOTH, null, needs)).verdict() != Outcome.PASS)
                .map(needs -> needs.isEmpty() ? "the default parameters" : needs.toString())
                .toList();
        List<Row> rows = profile.faults().parallelStream()
                .map(fault -> {
                    RunRecord record = runner.apply(options(profile, fault.side(), fault.name(), Map.of()));
                    Set<String> tripped = record.rules().stream()
                            .filter(rule -> rule.verdict() == Verdict.FAIL)
                            .map(RuleRecord::id)
                            .collect(Collectors.toSet());
                    return new Row(fault, record.verdict(), tripped);
                })
                .toList();
        return new FaultMatrix(profile, rows, unhealthy);
    }

    private static RunOptions options(
            Profile profile, Side dut, @Nullable String fault, Map<String, String> parameters) {
        return RunOptions.of(List.of(profile), Suite.REGRESSION, dut, fault, parameters, RunOptions.DEFAULT_SEED);
    }

    /** The rules that no fault can trip, because they are about voltages. */
    public List<Rule> analogRules() {
        return FileProfile.standardOf(profile).map(BusStandard::analogRules).orElse(List.of());
    }

    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        unhealthy.forEach(parameters -> problems.add("the healthy device does not pass with " + parameters));
        rows.stream()
                .filter(row -> !row.isCaught())
                .forEach(row -> problems.add(
                        "the fault " + row.fault().name() + " escaped; the run's verdict was " + row.outcome()));
        profile.rules().stream()
                .filter(rule -> !analogRules().contains(rule))
                .filter(rule -> rows.stream().noneMatch(row -> row.tripped().contains(rule.id())))
                .forEach(rule -> problems.add("no fault trips " + rule.label()));
        return problems.stream().map(problem -> profile.name() + ": " + problem).toList();
    }
}
