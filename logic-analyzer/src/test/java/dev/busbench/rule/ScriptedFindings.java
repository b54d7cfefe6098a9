package dev.busbench.rule;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A protocol whose monitor reports what a line of text says. {@code a.fail*2@40} fails the rule {@code a} twice at 40 ns,
 * and {@code cut@40} belongs to no rule. The words {@code live}, {@code port}, {@code gap} and {@code provoked} set the
 * scene; the last excuses {@code a} from 100 to 200 ns.
 */
record ScriptedFindings(String script, List<Rule> rules) implements Protocol {
    static final Rule A = Rule.of("a", Side.SLAVES, "");
    static final Rule B = Rule.of("b", Side.SLAVES, "");

    static Judgement judge(String script, Rule... rules) {
        TraceRecorder recorder = new TraceRecorder(List.of(new Channel("BUS", 10, script.contains("port"))));
        if (script.contains("provoked")) {
            recorder.note(100, new Provocation("noise", Set.of(A), true));
            recorder.note(200, new Provocation("noise", Set.of(A), false));
        }
        recorder.change(200, 0, Level.HIGH);
        if (script.contains("gap")) {
            recorder.change(900, 0, Level.UNKNOWN);
        }
        Judge judge = Judge.of(new ScriptedFindings(script, List.of(rules)));
        return (script.contains("live") ? judge.live() : judge).judge(recorder.traceUntil(1000));
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new EdgeSink() {
            @Override
            public void change(long time, int channel, Level level) {}

            @Override
            public void end(long time) {
                Stream.of(script.split(" +")).filter(word -> word.contains("@")).forEach(word -> play(judging, word));
            }
        };
    }

    private void play(Judging judging, String word) {
        String[] parts = word.substring(word.indexOf('.') + 1).split("[*@]");
        Rule rule = rules.get(word.startsWith("b.") ? 1 : 0);
        for (int left = parts.length > 2 ? Integer.parseInt(parts[1]) : 1; left > 0; left--) {
            report(judging, rule, parts[0], Long.parseLong(parts[parts.length - 1]));
        }
    }

    private static void report(Judging judging, Rule rule, String what, long at) {
        Findings findings = judging.findings(rule);
        CoverageLog coverage = CoverageLog.of(judging);
        switch (what) {
            case "transaction" -> judging.transaction(() -> what);
            case "pass", "fail" -> findings.check(what.equals("pass"), at, "BUS", rule::id);
            case "near" -> findings.report(Verdict.INCONCLUSIVE, at, "BUS", rule::id);
            case "unseen" -> findings.report(Verdict.NOT_OBSERVED, at, "BUS", rule::id);
            case "doubt" -> coverage.doubt(rule, at, "BUS", rule::id);
            case "given", "missed" -> coverage.owed(rule, at, what.equals("given"));
            case "cut" -> coverage.cut(at, "BUS");
            case "left-out" -> coverage.leftOut(at, "BUS", () -> what);
            case "unlisted" -> coverage.unlisted(at, "BUS", () -> what);
            default -> throw new IllegalArgumentException(what);
        }
    }

    @Override
    public String name() {
        return "scripted";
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
}
