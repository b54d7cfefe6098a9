package dev.busbench.rule;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One judging of one capture, as a protocol's monitor sees it: what is known, and where results go. */
public final class Judging {
    private final List<Choice> choices = new ArrayList<>();
    private final Side dut;
    private final boolean live;
    private final Map<String, Channel> channels;
    private final @Nullable Consumer<Annotation> annotations;
    private final Map<Rule, Findings> findings = new HashMap<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<Excuse> excuses = new ArrayList<>();
    private final CoverageLog coverage = new CoverageLog(this);
    /** For each reply time that is taken through a serial port, that port's latency. */
    private final Map<String, Long> portLatencies = new HashMap<>();

    private final long resolution;
    private final boolean realEdges;
    private Supplier<String> where = () -> "";
    private Settings settings;
    private long transactions;
    private boolean hasStartUp;

    private record Excuse(Set<Rule> rules, long from, long to) {}

    Judging(
            Settings settings,
            Side dut,
            boolean live,
            Map<String, Channel> channels,
            @Nullable Consumer<Annotation> annotations) {
        this.settings = settings;
        this.dut = dut;
        this.live = live;
        this.channels = channels;
        this.annotations = annotations;
        this.realEdges = channels.values().stream().noneMatch(Channel::isRebuilt);
        this.resolution =
                channels.values().stream().mapToLong(Channel::resolution).max().orElse(0);
    }

    /** The protocol's parameters. */
    public Settings settings() {
        return settings;
    }

    /** Settles a parameter that was left at {@code auto}. */
    @API(status = API.Status.INTERNAL)
    public void choose(Setting<?> parameter, String value, String reason) {
        settings = settings.with(parameter.name(), value);
        choices.add(new Choice(parameter.name(), value, reason));
    }

    List<Choice> choices() {
        return choices;
    }

    /** Whether the trace comes from a running bench, and so holds all that the harness drove and noted. */
    public boolean isLive() {
        return live;
    }

    /** Whether an optional line was captured. */
    public boolean has(String line) {
        return channels.containsKey(line);
    }

    /** The coarsest resolution among the captured lines, in nanoseconds. */
    public long resolution() {
        return resolution;
    }

    /** One line's resolution, in nanoseconds. */
    public long resolution(String line) {
        Channel channel = channels.get(line);
        return channel == null ? 0 : channel.resolution();
    }

    boolean isRebuilt(String line) {
        Channel channel = channels.get(line);
        return channel != null && channel.isRebuilt();
    }

    /** False if some line came through a serial adapter, so that bit times are made up and must not be reported. */
    public boolean hasRealEdges() {
        return realEdges;
    }

    /** Where checks of a rule go. A monitor checks every rule; the judge leaves out those of the other side. */
    public Findings findings(Rule rule) {
        return findings.computeIfAbsent(rule, key -> new Findings(key, this));
    }

    /** A figure for the timing table. Times are judged at the capture's resolution. */
    public Tally timing(String name, Limits limits) {
        return timing(name, limits, limits.unit().equals(Unit.NANOSECONDS) ? resolution : 0);
    }

    /** A time that is measured on one line, and judged at that line's resolution. */
    public Tally timing(String name, Limits limits, String line) {
        return timing(name, limits, resolution(line));
    }

    /** A figure whose values are known to within {@code known}, in the unit of its limits. */
    public Tally timing(String name, Limits limits, double known) {
        return tallies.computeIfAbsent(name, key -> new Tally(key, limits, known));
    }

    /** Counts a whole transaction. Violations from now on are placed in it, with a detail such as its address. */
    public void transaction(Supplier<String> detail) {
        transactionBegins(detail);
        transactions++;
    }

    /** Places violations from now on in the transaction that will be counted next, if it turns out whole. */
    @API(status = API.Status.INTERNAL)
    public void transactionBegins(Supplier<String> detail) {
        long number = transactions + 1;
        where = () -> "in transaction " + number + " (" + detail.get() + ")";
    }

    /** Counts that transaction. */
    @API(status = API.Status.INTERNAL)
    public void transactionEnds() {
        transactions++;
        betweenTransactions();
    }

    /** Places violations from now on between two transactions. */
    public void betweenTransactions() {
        long last = transactions;
        where = () -> last == 0 ? "before the first transaction" : "after transaction " + last;
    }

    /** Places violations from now on in a transaction that the capture cuts, and which is not counted. */
    public void cutTransaction() {
        where = () -> "in a transaction that the capture cuts short";
    }

    /** Whether anybody reads annotations. When not, a monitor need not make their text. */
    public boolean wantsAnnotations() {
        return annotations != null;
    }

    /** Labels a stretch of the waveform. */
    public void annotate(Annotation annotation) {
        if (annotations != null) {
            annotations.accept(annotation);
        }
    }

    /** A serial port passes a reply on late, but never early: one that is seen in time was in time. */
    Tally replyTiming(String name, Limits limits, String line) {
        if (!isRebuilt(line)) {
            return timing(name, limits, line);
        }
        portLatencies.put(name, resolution(line));
        return timing(name, limits, 0);
    }

    void boardStarts() {
        hasStartUp = true;
    }

    /** Whether the first transaction of a board that has just started is under way, or still to come. */
    boolean mayStillBoot() {
        return hasStartUp && transactions <= 1;
    }

    Side dut() {
        return dut;
    }

    CoverageLog coverage() {
        return coverage;
    }

    String where() {
        return where.get();
    }

    void provoked(long time, Provocation provocation) {
        if (provocation.opens()) {
            excuses.add(new Excuse(provocation.excused(), time, Long.MAX_VALUE));
            return;
        }
        for (int i = excuses.size() - 1; i >= 0; i--) {
            Excuse excuse = excuses.get(i);
            if (excuse.to() == Long.MAX_VALUE && excuse.rules().equals(provocation.excused())) {
                excuses.set(i, new Excuse(excuse.rules(), excuse.from(), time));
                return;
            }
        }
    }

    boolean isExcused(Rule rule, long at) {
        for (Excuse excuse : excuses) {
            if (at >= excuse.from() && at <= excuse.to() && excuse.rules().contains(rule)) {
                return true;
            }
        }
        return false;
    }

    boolean isProvoked(long at) {
        return excuses.stream().anyMatch(excuse -> at >= excuse.from() && at <= excuse.to());
    }

    Judgement judgement(List<Rule> rules, long gaps, Optional<Violation> firstGap) {
        return new Judgement(
                transactions,
                rules.stream().map(rule -> findings(rule).result(firstGap)).toList(),
                tallies.values().stream()
                        .map(Tally::distribution)
                        .filter(timing -> timing.count() > 0)
                        .map(this::withPortLatency)
                        .toList(),
                gaps,
                coverage.coverage(rules.stream().map(this::findings).toList()));
    }

    /** The port's latency is the resolution of a reply time that is past its limit. */
    private Distribution withPortLatency(Distribution timing) {
        Long latency = portLatencies.get(timing.name());
        return latency == null || timing.margin() >= 0
                ? timing
                : new Distribution(
                        timing.name(),
                        timing.limits(),
                        latency,
                        timing.count(),
                        timing.min(),
                        timing.mean(),
                        timing.p99(),
                        timing.max(),
                        timing.worstAt(),
                        timing.histogram());
    }
}
