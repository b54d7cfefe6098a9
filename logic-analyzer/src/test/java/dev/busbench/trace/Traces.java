package dev.busbench.trace;

import java.util.StringJoiner;

/** Writes and reads traces as short text, such as {@code "0:A0 10:A1 20:Ax"}. Channels are single letters. */
public final class Traces {
    private static final String LEVELS = "01xz";

    private Traces() {}

    public static Trace of(long resolution, String names, String changes) {
        TraceRecorder recorder = new TraceRecorder(names.chars()
                .mapToObj(name -> new Channel(Character.toString(name), resolution))
                .toList());
        for (String change : changes.split(" ")) {
            String[] parts = change.split(":");
            recorder.change(
                    Long.parseLong(parts[0]),
                    names.indexOf(parts[1].charAt(0)),
                    Level.values()[LEVELS.indexOf(parts[1].charAt(1))]);
        }
        return recorder.trace();
    }

    public static String text(Capture capture) {
        StringJoiner text = new StringJoiner(" ");
        capture.stream((time, channel, level) ->
                text.add(time + ":" + capture.channels().get(channel).name() + LEVELS.charAt(level.ordinal())));
        return text.toString();
    }
}
