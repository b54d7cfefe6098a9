package dev.busbench.filter;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.LineSampler;
import dev.busbench.trace.internal.StopReading;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Finds the first instant at which some channels meet a condition each. */
public final class Trigger {
    private final Map<String, Condition> conditions;

    /** What a channel must do at the instant. */
    public enum Condition {
        LOW,
        HIGH,
        RISING,
        FALLING,
        EDGE;

        boolean holds(boolean high, boolean isEdge) {
            return switch (this) {
                case LOW -> !high;
                case HIGH -> high;
                case RISING -> isEdge && high;
                case FALLING -> isEdge && !high;
                case EDGE -> isEdge;
            };
        }
    }

    private Trigger(Map<String, Condition> conditions) {
        this.conditions = conditions;
    }

    /**
     * Reads a trigger such as {@code CLK=rising}, {@code IO1=0,IO2=0} or {@code CS=low,CLK=edge}.
     *
     * @throws InputException if it has another form
     */
    public static Trigger parse(String text) {
        Map<String, Condition> conditions = new LinkedHashMap<>();
        for (String part : text.split(",", -1)) {
            int equals = part.lastIndexOf('=');
            if (equals < 1 || conditions.size() == Long.SIZE) {
                throw new InputException(Names.quote(text) + " is not a trigger such as CLK=rising or IO1=0,IO2=0");
            }
            String typed = part.substring(equals + 1).strip();
            String word = typed.equals("0") ? "low" : typed.equals("1") ? "high" : typed;
            conditions.put(
                    part.substring(0, equals).strip(),
                    Names.<Condition>find("trigger condition", word, List.of(Condition.values()), Names::of));
        }
        return new Trigger(conditions);
    }

    /** The instant, if there is one. Reading stops there. */
    public OptionalLong find(Capture capture) {
        List<String> lines = IntStream.range(0, conditions.size())
                .mapToObj(Integer::toString)
                .toList();
        Map<String, String> channels = new HashMap<>();
        conditions.keySet().forEach(channel -> channels.put(lines.get(channels.size()), channel));
        Search search = new Search(conditions.values().toArray(Condition[]::new));
        StopReading.around(() -> ChannelMap.of(capture, lines, lines, channels).stream(search));
        return search.found;
    }

    private static final class Search extends LineSampler {
        private final Condition[] conditions;
        private OptionalLong found = OptionalLong.empty();

        Search(Condition[] conditions) {
            this.conditions = conditions;
        }

        @Override
        protected void start(long time, long levels) {
            sample(time, levels, 0);
        }

        @Override
        protected void sample(long time, long levels, long edges) {
            for (int line = 0; line < conditions.length; line++) {
                if (!has(known(), line) || !conditions[line].holds(has(levels, line), has(edges, line))) {
                    return;
                }
            }
            found = OptionalLong.of(time);
            throw new StopReading();
        }

        @Override
        protected void finish(long time) {}
    }
}
