package dev.busbench.rule;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import java.util.List;
import java.util.function.Consumer;

/** A protocol with one line, sampled every 10 ns, for trying a shared rule by itself. */
record OneRule(Consumer<Judging> script) implements Protocol {
    static final Rule RULE = Rule.of("rule", Side.BOTH, "it holds");

    static RuleResult result(Consumer<Judging> script) {
        return judgement(script).of(RULE);
    }

    static Judgement judgement(Consumer<Judging> script) {
        TraceRecorder recorder = new TraceRecorder(List.of(new Channel("BUS", 10)));
        recorder.change(0, 0, Level.HIGH);
        return Judge.of(new OneRule(script)).judge(recorder.traceUntil(1));
    }

    @Override
    public String name() {
        return "one-rule";
    }

    @Override
    public String summary() {
        return name();
    }

    @Override
    public List<Setting<?>> parameters() {
        return List.of();
    }

    @Override
    public List<Line> lines(Settings settings) {
        return List.of(Line.of("BUS", Side.BOTH, "the bus"));
    }

    @Override
    public List<Rule> rules() {
        return List.of(RULE);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        script.accept(judging);
        return (time, channel, level) -> {};
    }
}
