package dev.busbench.rule;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import org.apiguardian.api.API;

/** What it takes to judge a bus from its wires alone. */
public interface Protocol {

    /** The name that users type. */
    String name();

    /** One line that says what the bus is. */
    String summary();

    /** The parameters. */
    List<Setting<?>> parameters();

    /** The wires, which may depend on the parameters. A line's position here is its number in the monitor's stream. */
    List<Line> lines(Settings settings);

    /** The rules, in the order of the protocol's table. */
    List<Rule> rules();

    /**
     * Makes the sink that decodes one unbroken stretch of a capture and reports to {@code judging}.
     *
     * <p>Every line that is not optional has a known level from the stretch's first instant to its end: a gap ends one
     * monitor and starts another. A stretch may start and end anywhere, and the part of a transaction that is cut must
     * not be judged. A monitor's memory must not grow with the length of the stretch.
     */
    EdgeSink monitor(Judging judging);

    /** Looks at the lines before any monitor does: to {@linkplain Judging#choose choose} a value, or to measure voltages. */
    @API(status = API.Status.INTERNAL)
    default void survey(ChannelMap lines, Judging judging) {}

    /** Every parameter at its default. */
    default Settings defaults() {
        return Settings.defaults(parameters());
    }
}
