package dev.busbench.profiles.declared.internal;

import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Judges bytes that a test spells out, on the lines of a profile file. A character of a string is a byte. */
final class Wires {
    static final long BIT = 10_000;
    static final String UART = "version: 1\nuart: {baud: 100000}\n";

    private final SortedMap<Long, List<int[]>> changes = new TreeMap<>();
    private long time = Nanos.millis(1);
    private long end;

    static Profile profile(Path folder, String yaml) throws IOException {
        return Profiles.read(Files.writeString(folder.resolve("own.yaml"), yaml));
    }

    Wires at(double millis) {
        time = Math.round(millis * 1e6);
        end = Math.max(end, time);
        return this;
    }

    Wires tx(int... bytes) {
        return send(0, bytes);
    }

    Wires rx(int... bytes) {
        return send(1, bytes);
    }

    Wires rx(String text) {
        return send(1, text.chars().toArray());
    }

    private Wires send(int line, int[] bytes) {
        for (int value : bytes) {
            for (int bit = 0; bit < 10; bit++) {
                changes.computeIfAbsent(time, any -> new ArrayList<>()).add(new int[] {
                    line, (0x200 | value << 1) >> bit & 1
                });
                time += BIT;
            }
        }
        end = Math.max(end, time + Nanos.millis(1));
        return this;
    }

    Trace trace() {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("TX"), Channel.exact("RX")));
        recorder.change(0, 0, Level.HIGH);
        recorder.change(0, 1, Level.HIGH);
        changes.forEach((at, all) -> all.forEach(change -> recorder.change(at, change[0], Level.of(change[1] == 1))));
        return recorder.traceUntil(end);
    }

    Judgement judge(Profile profile) {
        return Judge.of(profile).judge(trace());
    }

    /** Each rule that failed, with how often. */
    static List<String> failures(Judgement judgement) {
        return judgement.with(Verdict.FAIL).stream()
                .map(result -> result.rule().id() + " " + result.failures())
                .toList();
    }
}
