package dev.busbench.profiles.standard;

import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.Emulation;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws lines level by level, and judges them. It shares no code with the emulated buses. */
final class Sketch {
    private final String profile;
    private final List<String> lines;
    private final TraceRecorder recorder;
    private double now;

    Sketch(String profile, String... lines) {
        this.profile = profile;
        this.lines = List.of(lines);
        recorder = new TraceRecorder(this.lines.stream().map(Channel::exact).toList());
    }

    /** One of {@code 0 1 x z} for each line, or {@code -} to leave it, and then a wait in microseconds. */
    Sketch hold(String levels, double micros) {
        for (int line = 0; line < lines.size(); line++) {
            if (levels.charAt(line) != '-') {
                recorder.change(Math.round(now), line, Level.values()["01xz".indexOf(levels.charAt(line))]);
            }
        }
        now += micros * 1e3;
        return this;
    }

    /** One step of the first line for each digit; spaces are for the reader. */
    Sketch steps(String levels, double micros) {
        levels.replace(" ", "").chars().forEach(level -> hold((char) level + "-".repeat(lines.size() - 1), micros));
        return this;
    }

    Trace trace() {
        return recorder.traceUntil(Math.round(now));
    }

    Judgement judge(String settings) {
        return judge(profile, trace(), settings);
    }

    Judgement sampled(long period, String settings) {
        return judge(profile, Emulation.sampled(trace(), period), settings);
    }

    static Judgement judge(String name, Capture capture, String settings) {
        return judge(name, settings).judge(capture);
    }

    static Judge judge(String name, String settings) {
        Profile profile = Profiles.named(name);
        return Judge.of(profile).settings(profile.defaults().with(parameters(settings)));
    }

    static Map<String, String> parameters(String settings) {
        return Stream.of(settings.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** The verdict, and the rules that have it unless it is a pass. */
    static String outcome(Judgement judgement) {
        Verdict verdict = judgement.verdict();
        return verdict
                + (verdict == Verdict.PASS
                        ? ""
                        : judgement.with(verdict).stream()
                                .map(result -> " " + result.rule().id())
                                .sorted()
                                .collect(Collectors.joining()));
    }

    static Distribution timing(Judgement judgement, String name) {
        return judgement.timings().stream()
                .filter(timing -> timing.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
