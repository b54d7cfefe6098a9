package dev.busbench.reports.internal;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line, on which each pulse is a transaction and must be short. */
public final class PulseProfile implements Profile {
    static final Rule SHORT = Rule.of("short", Side.BOTH, "a pulse is <= 10 µs");

    record Pulser(Pin pin, Clock clock) implements Model {
        void pulse(double micros) {
            for (boolean high : new boolean[] {false, true, false}) {
                pin.set(high);
                clock.sleep(Nanos.micros(micros));
            }
        }
    }

    @Override
    public String name() {
        return "pulse";
    }

    @Override
    public String summary() {
        return "pulses";
    }

    @Override
    public List<Setting<?>> parameters() {
        return List.of();
    }

    @Override
    public List<Line> lines(Settings settings) {
        return List.of(Line.of("P", Side.MASTER, "the pulses").pulled(Level.LOW));
    }

    @Override
    public List<Rule> rules() {
        return List.of(SHORT);
    }

    @Override
    public List<Fault> faults() {
        return List.of();
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        Tally widths = judging.timing("pulse <width>", Limits.atMost(Quantity.micros(10)));
        long[] rose = {-1};
        return (time, channel, level) -> {
            if (level == Level.HIGH) {
                rose[0] = time;
            } else if (rose[0] >= 0) {
                judging.transaction(() -> "a pulse");
                judging.annotate(new Annotation(Annotation.TRANSACTIONS, rose[0], time, "<pulse>", false));
                judging.findings(SHORT).report(widths.add(time, time - rose[0]), time, "P", () -> "P was <b>long</b>");
            }
        };
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return new Model() {};
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return new Pulser(wiring.pin("P"), wiring.clock());
    }
}
