package dev.busbench.profiles.declared.internal.reader;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Values;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.Coding;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.profiles.declared.internal.syntax.ValueReader;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the section {@code rules}. */
public final class RuleReader {
    private static final List<String> KINDS = List.of(
            "reply-within", "only-addressed", "retries", "allowed", "order", "time", "period", "jitter", "counter");

    private final Fields root;
    private final FrameCatalog catalog;
    private final FileParameters parameters;
    private final List<RuleSpec.Signal> signals;

    /** A rule of the file, with the fault that breaks it. */
    public record Declared(Yaml place, Rule rule, Fault fault, FileValue<RuleSpec> ruleSpec) {}

    public RuleReader(Fields root, FrameCatalog catalog, FileParameters parameters, List<RuleSpec.Signal> signals) {
        this.root = root;
        this.catalog = catalog;
        this.parameters = parameters;
        this.signals = signals;
    }

    public List<Declared> read() {
        List<Declared> rules = root.entries("rules").stream().map(this::rule).toList();
        Set<Class<?>> kinds = new HashSet<>();
        for (Declared rule : rules) {
            RuleSpec ruleSpec = rule.ruleSpec().in(parameters.defaults());
            boolean isSingle = ruleSpec instanceof RuleSpec.ReplyWithin
                    || ruleSpec instanceof RuleSpec.Retry
                    || ruleSpec instanceof RuleSpec.OnlyAddressed;
            if (!kinds.add(ruleSpec.getClass()) && isSingle) {
                throw rule.place().error("a profile has only one rule of this kind");
            }
        }
        if (kinds.contains(RuleSpec.Retry.class) && !kinds.contains(RuleSpec.ReplyWithin.class)) {
            throw root.get("rules").error("a rule with 'retries' needs one with 'reply-within'");
        }
        return rules;
    }

    private Declared rule(Yaml entry) {
        String[] all = Stream.concat(
                        KINDS.stream(), Stream.of("text", "fault", "signal", "within", "min", "max", "values"))
                .toArray(String[]::new);
        Fields keys = entry.fields(all);
        String kind = FileSyntax.oneOf(keys, KINDS);
        FileValue<RuleSpec> ruleSpec = switch (kind) {
            case "reply-within" -> window(only(entry, kind).get(kind));
            case "only-addressed" -> addressed(only(entry, kind).get(kind));
            case "retries" -> retry(only(entry, kind, "signal", "within"));
            case "allowed" -> allowed(only(entry, kind, "min", "max", "values"));
            case "order" -> order(only(entry, kind).get(kind));
            case "period" -> new MessageRules(catalog, parameters).period(only(entry, kind, "min", "max"));
            case "jitter" -> new MessageRules(catalog, parameters).jitter(only(entry, kind, "max"));
            case "counter" -> new MessageRules(catalog, parameters).counter(only(entry, kind, "min", "max"));
            default -> time(only(entry, kind, "min", "max"));
        };
        RuleSpec usual = ruleSpec.in(parameters.defaults());
        boolean isOfExchanges = !(usual instanceof RuleSpec.OfMessages || usual instanceof RuleSpec.Allowed);
        if (isOfExchanges
                && (usual.side() == Side.SLAVES
                        ? catalog.pairings().isEmpty()
                        : catalog.requests().isEmpty())) {
            throw entry.error("the profile has no " + (usual.side() == Side.SLAVES ? "replies" : "requests")
                    + " for this rule to judge");
        }
        String id = FileSyntax.name(entry);
        Rule rule = Rule.of(
                id, usual.side(), keys.find("text").map(FileSyntax::line).orElse(usual.text()));
        String fault = keys.find("fault").map(name -> name.as(FileSyntax::name)).orElse("breaks-" + id);
        return new Declared(entry, rule, Fault.of(fault, usual.side(), usual.defect(), rule), ruleSpec);
    }

    private static Fields only(Yaml entry, String... own) {
        return entry.fields(
                Stream.concat(Arrays.stream(own), Stream.of("text", "fault")).toArray(String[]::new));
    }

    private FileValue<RuleSpec> window(Yaml yaml) {
        FileValue<Long> window =
                parameters.value(yaml, Setting.period("", "", "").parser());
        return chosen -> new RuleSpec.ReplyWithin(window.in(chosen));
    }

    private FileValue<RuleSpec> addressed(Yaml yaml) {
        if (!yaml.as(Values::flag)) {
            throw yaml.error("to do without the rule, leave it out");
        }
        if (!root.has("devices")) {
            throw yaml.error("this rule needs the section 'devices'");
        }
        return chosen -> new RuleSpec.OnlyAddressed();
    }

    private FileValue<RuleSpec> retry(Fields keys) {
        FileValue<Integer> count = parameters.value(keys.get("retries"), text -> Values.integer(text, 1, 100));
        Optional<RuleSpec.Signal> signal = keys.find("signal")
                .map(name ->
                        name.as(text -> Names.<RuleSpec.Signal>find("signal", text, signals, RuleSpec.Signal::name)));
        if (keys.has("within") && signal.isEmpty()) {
            throw keys.get("within").error("this is the time for a signal, and the rule names none");
        }
        Optional<FileValue<Long>> within = keys.find("within").map(yaml -> parameters.value(yaml, Values::duration));
        return chosen -> new RuleSpec.Retry(count.in(chosen), signal, within.map(own -> own.in(chosen)));
    }

    private FileValue<RuleSpec> allowed(Fields keys) {
        Yaml subject = keys.get("allowed");
        String[] parts = frameAndField(subject);
        Layout layout = subject.checked(() -> Names.<Layout>find("frame", parts[0], catalog.all(), Layout::name));
        FrameField field = subject.checked(() -> layout.field(parts[1]));
        FileValue<FieldBounds> bounds = bounds(layout, field, keys, parameters);
        if (!keys.has("values") && !keys.has("min") && !keys.has("max")) {
            if (field.scale().names().isEmpty()) {
                throw subject.error("the rule needs 'min', 'max' or 'values'");
            }
            return chosen -> new RuleSpec.Allowed(new FieldBounds(
                    layout,
                    field,
                    Limits.none(Unit.NONE),
                    field.scale().names().keySet().stream().map(List::of).toList()));
        }
        return chosen -> new RuleSpec.Allowed(bounds.in(chosen));
    }

    static String[] frameAndField(Yaml subject) {
        String[] parts = subject.text().split("\\.", 2);
        if (parts.length < 2) {
            throw subject.error("expected a frame and its field, such as reading.temperature");
        }
        return parts;
    }

    private FileValue<RuleSpec> order(Yaml yaml) {
        List<Layout> requests =
                yaml.items().stream().map(item -> item.as(catalog::request)).toList();
        if (requests.size() < 2 || Set.copyOf(requests).size() < requests.size()) {
            throw yaml.error("expected two or more different requests");
        }
        return chosen -> new RuleSpec.Order(requests);
    }

    private FileValue<RuleSpec> time(Fields keys) {
        RuleSpec.Figure figure = keys.get("time").choice(RuleSpec.Figure.class);
        if (!keys.has("min") && !keys.has("max")) {
            throw keys.get("time").error("the rule needs 'min' or 'max'");
        }
        FileValue<Limits> limits = times(keys, parameters);
        return chosen -> new RuleSpec.Time(figure, limits.in(chosen));
    }

    /** The keys {@code min} and {@code max}, as times. */
    static FileValue<Limits> times(Fields keys, ValueReader parameters) {
        return limits(keys, Unit.NANOSECONDS, text -> (double) Values.duration(text), parameters);
    }

    /** The keys {@code min} and {@code max}, or {@code values}, for a field. */
    static FileValue<FieldBounds> bounds(Layout layout, FrameField field, Fields keys, ValueReader parameters) {
        if (field.role() instanceof FrameField.Bytes && !(field.coding() == Coding.TEXT && keys.has("values"))) {
            throw keys.parent().error(field.name() + " holds bytes, and only a number has limits");
        }
        List<FileValue<List<Long>>> values = keys.find("values").map(Yaml::items).orElse(List.of()).stream()
                .map(item -> parameters.value(item, field::parse))
                .toList();
        if (keys.has("values") && (values.isEmpty() || keys.has("min") || keys.has("max"))) {
            throw keys.get("values").error("give either some values, or 'min' and 'max'");
        }
        FileValue<Limits> limits = limits(keys, field.scale().unit(), text -> limit(field, text), parameters);
        return chosen -> new FieldBounds(
                layout,
                field,
                limits.in(chosen),
                values.stream().map(own -> own.in(chosen)).toList());
    }

    private static double limit(FrameField field, String typed) {
        BigDecimal amount = field.amount(typed);
        if (field.isWide() && BigDecimal.valueOf(amount.doubleValue()).compareTo(amount) != 0) {
            throw new InputException("a limit has at most 15 significant digits");
        }
        return amount.doubleValue();
    }

    private static FileValue<Limits> limits(
            Fields keys, Unit unit, Function<String, Double> parser, ValueReader parameters) {
        Optional<FileValue<Double>> min = keys.find("min").map(yaml -> parameters.value(yaml, parser));
        Optional<FileValue<Double>> max = keys.find("max").map(yaml -> parameters.value(yaml, parser));
        return chosen -> {
            Limits limits = new Limits(
                    min.map(own -> own.in(chosen)).orElse(Double.NEGATIVE_INFINITY),
                    max.map(own -> own.in(chosen)).orElse(Double.POSITIVE_INFINITY),
                    unit);
            if (limits.min() > limits.max()) {
                throw keys.get("min").error(unit.format(limits.min()) + " is above the max");
            }
            return limits;
        };
    }
}
