package dev.busbench.cli.internal.terminal;

import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A checked capture's rules and timings as a datasheet has them: symbol, limit, worst value, margin, and where. */
record FigureTable(Terminal terminal, TestRecord check) {
    /** Whether the profile names its timings after their rules, as those of the standard buses do. */
    boolean suits() {
        return check.rules().stream().anyMatch(rule -> timing(rule.id()).isPresent());
    }

    void print() {
        Table table = new Table().row("symbol", "limit", "worst", "margin", "where", "verdict", "checked");
        for (RuleRecord rule : check.rules()) {
            String verdict = terminal.paint(rule.verdict().toString(), 0);
            String checked = Summary.checked(rule);
            String first = Stream.concat(rule.violations().stream(), rule.doubts().stream())
                    .findFirst()
                    .map(place -> Nanos.exactInstant(place.atNs()))
                    .orElse("");
            timing(rule.id())
                    .ifPresentOrElse(
                            timing -> row(table, timing, verdict, checked),
                            () -> table.row(rule.id(), "", "", "", first, verdict, checked));
        }
        check.timings().stream()
                .filter(timing ->
                        check.rules().stream().noneMatch(rule -> rule.id().equals(timing.name())))
                .forEach(timing -> row(
                        table, timing, terminal.paint(timing.verdict().toString(), 0), String.valueOf(timing.count())));
        table.print(terminal.out(), "  ");
    }

    private Optional<TimingRecord> timing(String name) {
        return check.timings().stream()
                .filter(timing -> timing.name().equals(name))
                .findFirst();
    }

    private static void row(Table table, TimingRecord timing, String verdict, String checked) {
        Unit unit = new Unit(timing.unit());
        Limits limits = new Limits(
                Objects.requireNonNullElse(timing.low(), Double.NEGATIVE_INFINITY),
                Objects.requireNonNullElse(timing.high(), Double.POSITIVE_INFINITY),
                unit);
        String where = Nanos.exactInstant(timing.worstAtNs());
        if (limits.isBounded()) {
            double worst = limits.margin(timing.min()) < limits.margin(timing.max()) ? timing.min() : timing.max();
            double margin = limits.margin(worst);
            table.row(
                    timing.name(),
                    limits,
                    shown(unit, worst),
                    (margin > 0 ? "+" : "") + shown(unit, margin),
                    where,
                    verdict,
                    checked);
        } else {
            String range =
                    shown(unit, timing.min()) + (timing.max() > timing.min() ? " to " + shown(unit, timing.max()) : "");
            table.row(timing.name(), "none", range, "", where, "measured", timing.count());
        }
    }

    private static String shown(Unit unit, double value) {
        return unit.format(Math.abs(value) < 100 ? Math.rint(value * 100) / 100 : Math.rint(value * 10) / 10);
    }
}
