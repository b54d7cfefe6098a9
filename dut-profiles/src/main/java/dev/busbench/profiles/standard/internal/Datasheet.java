package dev.busbench.profiles.standard.internal;

import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects a bus's parameters, rules and faults in the order of their declaration. */
public final class Datasheet {
    /** How long a test listens to the bus. */
    public static final Setting<Long> WATCH = Setting.period("watch", "1s", "on a bench, how long the harness listens")
            .assumed();

    /** How long it waits before that. */
    public static final Setting<Long> BOOT = Setting.duration(
                    "boot", "0s", "on a bench, from reset until the board is ready")
            .assumed();

    private final List<Setting<?>> parameters = new ArrayList<>();
    private final Declarations<Rule> rules = new Declarations<>();
    private final Declarations<Fault> faults = new Declarations<>();

    /** A figure that still needs its limit. */
    public final class Row {
        private final String id;
        private final Side side;
        private final String what;
        private final String source;
        private Dimension dimension = Dimension.TIME;
        private boolean isAssumed;
        private boolean isAnalog;
        private Map<String, String> needs = Map.of();

        private Row(String id, Side side, String what, String source) {
            this.id = id;
            this.side = side;
            this.what = what;
            this.source = source;
        }

        /** It is no time. */
        public Row in(Dimension other) {
            dimension = other;
            return this;
        }

        /** Its source leaves the limit open. */
        public Row assumed() {
            isAssumed = true;
            return this;
        }

        /** Its fault runs with this value of a parameter. */
        public Row needing(String parameter, String value) {
            needs = Map.of(parameter, value);
            return this;
        }

        /** It is measured on voltages. */
        public Row analog() {
            isAnalog = true;
            return this;
        }

        /** With a limit that is always the same. */
        public Figure limit(Bound bound, String value) {
            return declare(bound, value, text -> Optional.of(bound.parse(text, dimension)), settings -> value);
        }

        /** With a limit that another parameter decides. The default is that parameter's name. */
        public <T> Figure limit(Bound bound, Setting<T> decider, Function<T, String> value) {
            return declare(
                    bound,
                    decider.name(),
                    text -> Names.isSame(text.strip(), decider.name())
                            ? Optional.empty()
                            : Optional.of(bound.parse(text, dimension)),
                    settings -> value.apply(settings.get(decider)));
        }

        /** With no limit until the user gives one. Its fault runs with {@code example}. */
        public Figure open(Bound bound, String example) {
            return needing(id, example).limit(bound, Bound.NONE);
        }

        private Figure declare(
                Bound bound,
                String byDefault,
                Function<String, Optional<Limits>> parser,
                Function<Settings, String> typical) {
            String holds = switch (bound) {
                case LEAST -> "is at least its limit";
                case MOST -> "is at most its limit";
                case RANGE -> "is in its range";
            };
            Rule rule = rules.add(
                    Rule.of(id, side, what + " " + holds + " (" + source + ")").bitLevel());
            String help = switch (bound) {
                case LEAST -> "lower limit of ";
                case MOST -> "upper limit of ";
                case RANGE -> "range of ";
            };
            Setting<Optional<Limits>> limit = parameter(new Setting<>(id, byDefault, help + what, isAssumed, parser));
            return new Figure(rule, what, dimension, bound, limit, typical, isAnalog ? null : fault(rule, bound));
        }

        private Fault fault(Rule rule, Bound bound) {
            String way = bound == Bound.MOST ? "over" : "under";
            return faults.add(
                    new Fault(id + "-" + way, owner(rule), what + " is " + way + " its limit", List.of(rule), needs));
        }
    }

    /** Takes over a decoder's setting, with a default and words of its own. */
    public <T> Setting<T> parameter(Setting<T> decoders, String byDefault, String help) {
        return parameter(Setting.of(decoders.name(), byDefault, help, decoders.parser()));
    }

    public <T> Setting<T> parameter(Setting<T> setting) {
        parameters.add(setting);
        return setting;
    }

    /** Starts a figure. */
    public Row figure(String id, Side side, String what, String source) {
        return new Row(id, side, what, source);
    }

    /** A rule that has no figure. */
    public Rule rule(String id, Side side, String text, String source) {
        return rules.add(Rule.of(id, side, text + " (" + source + ")").bitLevel());
    }

    /** A fault that trips a rule. It has no meaning without the parameter values in {@code needs}. */
    public Fault fault(String name, String description, Rule trips, Map<String, String> needs) {
        return faults.add(new Fault(name, owner(trips), description, List.of(trips), needs));
    }

    public Fault fault(String name, String description, Rule trips) {
        return fault(name, description, trips, Map.of());
    }

    private static Side owner(Rule rule) {
        return rule.side() == Side.SLAVES ? Side.SLAVES : Side.MASTER;
    }

    List<Setting<?>> parameters() {
        return Stream.concat(parameters.stream(), Stream.of(WATCH, BOOT)).toList();
    }

    List<Rule> rules() {
        return rules.all();
    }

    List<Fault> faults() {
        return faults.all();
    }
}
