package dev.busbench.station.internal.quality;

import dev.busbench.output.internal.Plural;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Stats;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How records and their statistics are put, the same on a terminal and on a page. */
public final class RecordWording {
    private static final int LONGEST_VALUE = 200;

    private RecordWording() {}

    /** A value with its unit, or a dash. */
    public static String value(@Nullable Double value, String unit) {
        if (value == null) {
            return "-";
        }
        if (!Double.isFinite(value) || unit.equals(Unit.NANOSECONDS.symbol())) {
            return new Unit(unit).format(value);
        }
        BigDecimal digits = BigDecimal.valueOf(value);
        digits = value == Math.rint(value) ? digits : digits.round(new MathContext(6));
        return (digits.stripTrailingZeros().toPlainString() + " " + unit).strip();
    }

    /** A share, rounded down so that only all is 100%. */
    public static String percent(long part, long whole) {
        return whole == 0 ? "-" : BigDecimal.valueOf(part * 1000 / whole, 1) + "%";
    }

    /** A figure's Cpk, or a dash. */
    public static String cpk(Stats.MeasurementStats figure) {
        return figure.cpk() == null ? "-" : String.format(Locale.ROOT, "%.2f", figure.cpk());
    }

    /** A stored time, to the second. */
    public static String time(@Nullable String instant) {
        return instant == null
                ? "-"
                : Instant.parse(instant).truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** Which records a query means. */
    public static String scope(Query query) {
        return (query.emulated() ? "emulated boards" : "real boards")
                + (query.profile() == null ? "" : ", profile " + query.profile())
                + (query.station() == null ? "" : ", station " + query.station())
                + (query.since() == null ? "" : ", since " + query.since())
                + (query.until() == null ? "" : ", before " + query.until())
                + (query.fact() == null
                        ? ""
                        : ", with the "
                                + Objects.requireNonNullElse(query.fact().name(), "fact") + " "
                                + query.fact().value());
    }

    /** The number of records with each outcome. */
    public static String outcomes(Stats stats) {
        return new TreeMap<>(stats.outcomes())
                .entrySet().stream()
                        .filter(entry -> entry.getValue() > 0)
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", "));
    }

    /** What the yield leaves out. */
    public static String neverAnswered(Stats stats) {
        return "not in the yield; " + Plural.of(stats.neverAnswered(), "board") + " never answered";
    }

    /** The number of records. */
    public static long records(Stats stats) {
        return stats.outcomes().values().stream().mapToLong(Long::longValue).sum();
    }

    /** A measurement's verdict, and whether it was close. */
    public static String verdict(MeasurementRecord measured) {
        return measured.verdict() + (measured.marginal() ? ", marginal" : "");
    }

    /** Who tested what, where and when, by label. */
    public static Map<String, String> facts(BoardRecord record) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("profile", record.profile());
        facts.put("station", record.station() + ", fixture " + record.fixture());
        facts.put("operator", record.operator());
        facts.put("started", time(record.started()));
        facts.put("finished", record.finished() == null ? "never: cut, or still running" : time(record.finished()));
        facts.put("tests", counts(tests(record).stream().map(TestRecord::verdict)));
        if (record.outcome() != Outcome.PASS && !record.failures().isEmpty()) {
            facts.put("failed on", Markup.shorten(String.join(", ", record.failures()), LONGEST_VALUE));
        }
        facts.put("record", record.id());
        new TreeMap<>(record.hashes()).forEach((name, hash) -> facts.put(name + " SHA-256", hash));
        RunRecord run = record.run();
        if (run != null) {
            run.instruments().forEach((name, identity) -> facts.put("instrument " + name, identity));
            run.facts().forEach((name, value) -> facts.put("fact " + name, value));
        }
        return facts;
    }

    /** A record's tests; none if it was cut. */
    public static List<TestRecord> tests(BoardRecord record) {
        return record.run() == null ? List.of() : record.run().tests();
    }

    /** A record's rules; none if it was cut. */
    public static List<RuleRecord> rules(BoardRecord record) {
        return record.run() == null ? List.of() : record.run().rules();
    }

    /** The measurements of all of a record's tests. */
    public static List<MeasurementRecord> measurements(BoardRecord record) {
        return tests(record).stream()
                .flatMap(test -> test.measurements().stream())
                .toList();
    }

    /** How many rules had each verdict, the worst first. */
    public static String ruleCounts(BoardRecord record) {
        return counts(rules(record).stream().map(RuleRecord::verdict));
    }

    static <V extends Enum<V>> String counts(Stream<V> verdicts) {
        Map<V, Long> counts = new TreeMap<>(Comparator.reverseOrder());
        verdicts.forEach(verdict -> counts.merge(verdict, 1L, Long::sum));
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", "));
    }

    /** A line for each question that the operator answered. */
    public static List<String> answers(BoardRecord record) {
        return tests(record).stream()
                .flatMap(test -> test.answers().stream())
                .map(asked -> "asked: " + asked.question() + " Answer: " + asked.answer())
                .toList();
    }

    /** A line for each thing that the verdict does not cover, the skipped tests first. */
    public static List<String> notJudged(BoardRecord record) {
        return record.run() == null
                ? List.of()
                : NotJudged.lines(record.run().notJudged().stream()
                        .sorted(Comparator.comparing(Fact::kind).reversed())
                        .toList());
    }

    /** A line for each rule and test that stood in the way of a pass. */
    public static List<String> problems(BoardRecord record) {
        List<TestRecord> entries = Stream.concat(
                        tests(record).stream(),
                        Stream.ofNullable(record.run()).flatMap(run -> run.unexplainedVerdict().stream()))
                .toList();
        return Stream.concat(
                        rules(record).stream()
                                .filter(rule -> rule.verdict().compareTo(Verdict.PASS) > 0)
                                .map(rule -> rule.verdict() + ": rule " + rule.id()),
                        entries.stream()
                                .filter(test -> test.verdict().compareTo(Outcome.PASS) > 0)
                                .map(test -> test.verdict() + ": " + test.name() + ": "
                                        + test.message().lines().findFirst().orElse("")))
                .toList();
    }
}
