package dev.busbench.profiles.declared.internal.can;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Values;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.dbc.DbcMessage;
import dev.busbench.profiles.declared.internal.dbc.DbcSignal;
import dev.busbench.profiles.declared.internal.spec.CountRange;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a profile file says of the messages of its DBC. */
final class NetworkReader {
    private static final long HIGHEST_ID = (1 << 29) - 1;
    private static final Set<String> CYCLIC =
            Set.of("", "cyclic", "cyclicx", "periodic", "fixedperiodic", "cycle", "nomsgsendtype", "notused", "none");
    private final List<DbcMessage> messages;
    private final Fields can;
    private final FileParameters parameters;
    private final Map<DbcMessage.Id, DbcMessage> judged = new LinkedHashMap<>();
    private final Map<DbcMessage.Id, Network.Cycle> cycles = new LinkedHashMap<>();
    private final List<Network.Rolling> counters = new ArrayList<>();
    private final Set<String> ruleIds = new HashSet<>();
    private final Set<String> faultNames = new HashSet<>();

    /** {@code standard} has the faults of the bus itself, whose names and rules the file cannot take. */
    NetworkReader(List<DbcMessage> messages, Fields can, FileParameters parameters, List<Fault> standard) {
        this.messages = messages;
        this.can = can;
        this.parameters = parameters;
        Stream.concat(
                        standard.stream(),
                        Stream.of(
                                Network.UNKNOWN_ID,
                                Network.WRONG_LENGTH,
                                Network.SLOW,
                                Network.STOPS,
                                Network.OUT_OF_RANGE))
                .forEach(fault -> {
                    faultNames.add(fault.name());
                    fault.trips().forEach(rule -> ruleIds.add(rule.id()));
                });
    }

    Network read(List<Yaml> rules) {
        choose();
        rules.forEach(this::rule);
        FileValue<LongToDoubleFunction> tolerance = parameters.setting(
                can,
                "cycle-tolerance",
                "10%",
                "how far a period may be from the DBC's cycle time, in percent or as a time",
                NetworkReader::tolerance);
        Set<DbcMessage.Id> events =
                items("events").stream().map(item -> item.as(this::judged).id()).collect(Collectors.toSet());
        judged.values().stream()
                .filter(message ->
                        message.cycle() > 0 && !events.contains(message.id()) && !cycles.containsKey(message.id()))
                .forEach(message -> cycle(message, tolerance));
        return new Network(
                messages.stream().collect(Collectors.toMap(DbcMessage::id, message -> message)),
                judged,
                List.copyOf(cycles.values()),
                counters,
                items("other-ids").stream()
                        .map(item -> item.as(NetworkReader::ids))
                        .toList(),
                can.flag("strict-ranges"));
    }

    private List<Yaml> items(String key) {
        return can.find(key).map(Yaml::items).orElse(List.of());
    }

    private void choose() {
        Set<String> senders = messages.stream()
                .flatMap(message -> message.senders().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> nodes = items("nodes").stream()
                .map(item -> item.as(text -> find("sending node", text, senders, node -> node)))
                .collect(Collectors.toSet());
        Set<DbcMessage.Id> named = items("messages").stream()
                .map(item -> item.as(this::message).id())
                .collect(Collectors.toSet());
        Set<DbcMessage.Id> except = items("except").stream()
                .map(item -> item.as(this::message).id())
                .collect(Collectors.toSet());
        boolean isAll = !can.has("nodes") && !can.has("messages");
        for (DbcMessage message : messages) {
            if (!except.contains(message.id())
                    && (isAll
                            || named.contains(message.id())
                            || message.senders().stream().anyMatch(nodes::contains))) {
                message.flaw().ifPresent(flaw -> {
                    throw new InputException(flaw + ". Mend it, or list " + message.name() + " under 'except'");
                });
                judged.put(message.id(), message);
            }
        }
        if (judged.isEmpty()) {
            throw can.parent().error("no message of the DBC is left to judge");
        }
    }

    /** Names in a DBC may differ in case alone, so the exact spelling goes first. */
    private static <T> T find(String kind, String typed, Collection<T> all, Function<T, String> name) {
        return all.stream()
                .filter(own -> name.apply(own).equals(typed))
                .findFirst()
                .orElseGet(() -> Names.<T>find(kind, typed, all, name));
    }

    private DbcMessage message(String name) {
        return find("message", name, messages, DbcMessage::name);
    }

    private DbcMessage judged(String name) {
        DbcMessage message = message(name);
        if (!judged.containsKey(message.id())) {
            throw new InputException(message.name() + " is not judged; see 'nodes', 'messages' and 'except'");
        }
        return message;
    }

    private static DbcSignal.Span ids(String text) {
        if (Names.isSame(text, "any")) {
            return new DbcSignal.Span(0, HIGHEST_ID);
        }
        String[] ends = text.split("\\.\\.", 2);
        long low = whole(ends[0], HIGHEST_ID);
        long high = whole(ends[ends.length - 1], HIGHEST_ID);
        if (low > high) {
            throw new InputException(Names.quote(text) + " has the larger identifier first");
        }
        return new DbcSignal.Span(low, high);
    }

    private static long whole(String text, long max) {
        BigDecimal number = FileSyntax.number(text).stripTrailingZeros();
        if (number.scale() > 0 || number.signum() < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new InputException(Names.quote(text) + " is not a whole number from 0 to " + max);
        }
        return number.longValue();
    }

    /** The slack in nanoseconds, for a cycle time. */
    private static LongToDoubleFunction tolerance(String text) {
        if (text.strip().endsWith("%")) {
            double percent = Values.percent(text);
            return cycle -> (double) cycle * percent / 100;
        }
        long time = Values.duration(text);
        return cycle -> (double) time;
    }

    /** Each maker has its own names for the send types, built from a few words. */
    private void cycle(DbcMessage message, FileValue<LongToDoubleFunction> tolerance) {
        String type = message.sendType().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        boolean isCyclic = CYCLIC.contains(type) || type.contains("cycl") || type.contains("periodic");
        if (type.contains("ifactive")
                || type.contains("enabled")
                || (!isCyclic
                        && Stream.of("event", "spontan", "change", "request", "trigger")
                                .anyMatch(type::contains))) {
            return;
        }
        if (!isCyclic) {
            throw can.get("dbc")
                    .error(message.name() + " has a cycle time and the unknown GenMsgSendType "
                            + Names.quote(message.sendType()) + "; give it a 'period' rule, or list it under 'events'");
        }
        boolean mayBeEarly = !CYCLIC.contains(type) || message.hasEventSignal();
        cycles.put(message.id(), new Network.Cycle(message, Network.CYCLE, Network.SLOW, chosen -> {
            double slack = tolerance.in(chosen).applyAsDouble(message.cycle());
            return new Limits(
                    mayBeEarly || slack >= message.cycle() ? Double.NEGATIVE_INFINITY : message.cycle() - slack,
                    message.cycle() + slack,
                    Unit.NANOSECONDS);
        }));
    }

    private void rule(Yaml entry) {
        Fields keys = entry.fields("counter", "period", "min", "max", "text", "fault");
        boolean isCounter = FileSyntax.oneOf(keys, List.of("counter", "period")).equals("counter");
        String id = FileSyntax.name(entry);
        String subject = keys.get(isCounter ? "counter" : "period").items().stream()
                .map(FileSyntax::line)
                .collect(Collectors.joining(", "));
        Rule rule = Rule.of(
                id,
                Side.BOTH,
                keys.find("text")
                        .map(FileSyntax::line)
                        .orElse(subject + (isCounter ? " goes up by one" : " keeps its period")));
        Fault fault = Fault.of(
                keys.get("fault", "breaks-" + id, FileSyntax::name),
                Side.MASTER,
                subject + (isCounter ? " skips values" : " comes at a wrong rate"),
                rule);
        if (!ruleIds.add(id)) {
            throw entry.error("another rule has this id");
        }
        if (!faultNames.add(fault.name())) {
            throw entry.error("there is a fault " + fault.name() + " already");
        }
        if (isCounter) {
            counter(keys, rule, fault);
        } else {
            period(keys, rule, fault);
        }
    }

    private void period(Fields keys, Rule rule, Fault fault) {
        DbcMessage message = keys.get("period").as(this::judged);
        if (!keys.has("min") && !keys.has("max")) {
            throw keys.get("period").error("the rule needs 'min' or 'max'");
        }
        Function<String, FileValue<Double>> end = key -> keys.find(key)
                .map(own -> parameters.value(own, text ->
                        (double) Setting.period("", "", "").parser().apply(text)))
                .orElse(any -> key.equals("min") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        FileValue<Double> min = end.apply("min");
        FileValue<Double> max = end.apply("max");
        FileValue<Limits> limits = chosen -> {
            if (min.in(chosen) > max.in(chosen)) {
                throw keys.parent().error("'min' is above 'max'");
            }
            return new Limits(min.in(chosen), max.in(chosen), Unit.NANOSECONDS);
        };
        if (cycles.put(message.id(), new Network.Cycle(message, rule, fault, limits)) != null) {
            throw keys.get("period").error(message.name() + " has a period already");
        }
    }

    private void counter(Fields keys, Rule rule, Fault fault) {
        Map<DbcMessage.Id, DbcSignal> signals = new LinkedHashMap<>();
        for (Yaml item : keys.get("counter").items()) {
            String[] parts = item.text().split("\\.", -1);
            if (parts.length != 2) {
                throw item.error("expected MESSAGE.SIGNAL");
            }
            DbcMessage message = item.checked(() -> judged(parts[0]));
            DbcSignal signal = item.checked(
                    () -> find("signal", parts[1], message.signals().values(), DbcSignal::name));
            if (signal.type() == DbcSignal.Type.FLOAT
                    || signal.bits().size() == Long.SIZE
                    || signals.values().stream()
                            .anyMatch(other ->
                                    other.bits().size() != signal.bits().size())) {
                throw item.error("a counter is a whole number of up to 63 bits, of the same size in each message");
            }
            if (signals.put(message.id(), signal) != null) {
                throw item.error("a message carries a count only once");
            }
        }
        DbcSignal signal = signals.values().stream()
                .findFirst()
                .orElseThrow(() -> keys.get("counter").error("name a message and its signal"));
        long mask = signal.bits().mask();
        LongSummaryStatistics inRange =
                signal.landmarks().filter(signal::isInRange).summaryStatistics();
        long low =
                keys.find("min").map(min -> min.as(text -> whole(text, mask))).orElse(inRange.getMin());
        long high =
                keys.find("max").map(max -> max.as(text -> whole(text, mask))).orElse(inRange.getMax());
        if (low >= high) {
            throw keys.parent().error("a counter needs at least two values from 'min' to 'max'");
        }
        counters.add(new Network.Rolling(signals, rule, fault, new CountRange(low, high)));
    }
}
