package dev.busbench.detect.internal;

import dev.busbench.decode.Decoder;
import dev.busbench.input.Settings;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays tracks to a decoder as its roles. A role with no track is not connected. */
record Replay(List<@Nullable Track> tracks, Settings settings) implements Decoder.Input {
    /** The input of something that has no settings. */
    static Replay of(Track... tracks) {
        return new Replay(List.of(tracks), Settings.defaults(List.of()));
    }

    @Override
    public boolean has(int role) {
        return role < tracks.size() && tracks.get(role) != null;
    }

    @Override
    public long resolution() {
        return tracks.stream()
                .filter(Objects::nonNull)
                .mapToLong(Track::resolution)
                .max()
                .orElse(0);
    }

    @Override
    public void stream(EdgeSink sink) {
        int[] next = new int[tracks.size()];
        long now = 0;
        while (true) {
            Track first = null;
            int role = 0;
            for (int i = 0; i < next.length; i++) {
                Track track = tracks.get(i);
                if (track != null
                        && next[i] < track.size()
                        && (first == null || track.time(next[i]) < first.time(next[role]))) {
                    first = track;
                    role = i;
                }
            }
            if (first == null) {
                sink.end(now);
                return;
            }
            now = first.time(next[role]);
            sink.change(now, role, first.level(next[role]++));
        }
    }

    @Override
    public void note(String message) {}
}
