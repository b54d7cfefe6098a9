package dev.busbench.profiles.declared.internal.spec;

import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a rule in a file demands, with its parameters filled in. */
public sealed interface RuleSpec {
    /** Whose duty it is. */
    Side side();

    /** What holds when the rule passes. */
    String text();

    /** What its fault does. */
    String defect();

    /** A reply that is owed starts in time. */
    record ReplyWithin(long window) implements RuleSpec {
        @Override
        public Side side() {
            return Side.SLAVES;
        }

        @Override
        public String text() {
            return "a reply starts within its window";
        }

        @Override
        public String defect() {
            return "replies come late";
        }
    }

    /** No device answers for another. */
    record OnlyAddressed() implements RuleSpec {
        @Override
        public Side side() {
            return Side.SLAVES;
        }

        @Override
        public String text() {
            return "only the addressed device answers, and none answers a broadcast";
        }

        @Override
        public String defect() {
            return "a device answers every address";
        }
    }

    /** A failed request is repeated {@code count} times; then any signal follows, {@code within} a time if that is given. */
    record Retry(int count, Optional<Signal> signal, Optional<Long> within) implements RuleSpec {
        @Override
        public Side side() {
            return Side.MASTER;
        }

        @Override
        public String text() {
            return "a failed request is repeated the set number of times"
                    + signal.map(own -> ", then " + own.name() + " goes active").orElse("");
        }

        @Override
        public String defect() {
            return "the master gives up one repeat early";
        }
    }

    /** A line on which the master says that it gave up. */
    record Signal(String name, boolean isActiveHigh) {}

    /** A field keeps to some values. */
    record Allowed(FieldBounds bounds) implements RuleSpec {
        @Override
        public Side side() {
            return bounds.layout().sender();
        }

        @Override
        public String text() {
            return subject() + " has an allowed value";
        }

        @Override
        public String defect() {
            return subject() + " has a value that is not allowed";
        }

        public String subject() {
            return "the " + bounds.field().name() + " of " + bounds.layout().name();
        }
    }

    /** Each of these requests but the first comes only straight after the one before it. */
    record Order(List<Layout> requests) implements RuleSpec {
        @Override
        public Side side() {
            return Side.MASTER;
        }

        @Override
        public String text() {
            return "requests keep the order "
                    + requests.stream().map(Layout::name).collect(Collectors.joining(", "));
        }

        @Override
        public String defect() {
            return "the master sends " + requests.get(1).name() + " out of turn";
        }

        /** The request that must come before this one. */
        public Optional<Layout> before(Layout request) {
            int index = requests.indexOf(request);
            return index > 0 ? Optional.of(requests.get(index - 1)) : Optional.empty();
        }
    }

    /** A time keeps to its limits. */
    record Time(Figure figure, Limits limits) implements RuleSpec {
        @Override
        public Side side() {
            return figure == Figure.REPLY_DELAY ? Side.SLAVES : Side.MASTER;
        }

        @Override
        public String text() {
            return "the " + figure + " is within its limits";
        }

        @Override
        public String defect() {
            return "the " + figure + " is out of its limits";
        }

        /** A time that breaks the limits. */
        public long outside() {
            return outside(limits);
        }

        public static long outside(Limits limits) {
            return Math.round(Double.isFinite(limits.max()) ? limits.max() * 1.5 : limits.min() / 2);
        }
    }

    /** A message comes at its rate, and keeps coming. */
    record Period(Layout message, Limits limits) implements OfMessages {
        @Override
        public String text() {
            return message.name() + " keeps its period";
        }

        @Override
        public String defect() {
            return message.name() + " comes at a wrong rate";
        }
    }

    /** The longest and the shortest period of a message differ by no more than this. */
    record Jitter(Layout message, long most) implements OfMessages {
        @Override
        public String text() {
            return "the period of " + message.name() + " is steady";
        }

        @Override
        public String defect() {
            return message.name() + " comes early and late by turns";
        }
    }

    /** A field of some messages counts them, from {@code low} to {@code high} and round again. */
    record Counter(Map<Layout, FrameField> fields, long low, long high) implements OfMessages {
        @Override
        public String text() {
            return "the counter of "
                    + fields.keySet().stream().map(Layout::name).collect(Collectors.joining(", ")) + " goes up by one";
        }

        @Override
        public String defect() {
            return "the counter skips values";
        }

        public CountRange range() {
            return new CountRange(low, high);
        }

        public long after(long value) {
            return range().after(value);
        }
    }

    /** A rule on what the device sends unasked. */
    sealed interface OfMessages extends RuleSpec {
        @Override
        default Side side() {
            return Side.SLAVES;
        }
    }

    /** A time that can be limited. */
    enum Figure {
        /** From the end of a request to the start of its reply. */
        REPLY_DELAY,
        /** From the end of an exchange to the start of the next request. */
        REQUEST_GAP,
        /** From the start of a request to that of the next. */
        REQUEST_PERIOD;

        @Override
        public String toString() {
            return Names.of(this).replace('-', ' ');
        }
    }
}
