package dev.busbench.reports.internal.waveform;

import dev.busbench.profile.Profiles;
import dev.busbench.rule.Line;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks, from what may be hundreds of channels, those that tell the story of a window. */
final class LineChoice {
    private static final int ALWAYS_SHOWN = 4;
    private static final int MANY = 16;

    private final Trace whole;
    private final Trace window;
    private final int[] changes;
    private final BitSet seen = new BitSet();
    private final Map<String, Integer> numbers = new HashMap<>();

    LineChoice(Trace whole, Trace window) {
        this.whole = whole;
        this.window = window;
        this.changes = new int[window.channels().size()];
        window.stream((time, channel, level) -> {
            seen.set(channel);
            changes[channel] += time > window.start() ? 1 : 0;
        });
        IntStream.range(0, changes.length).forEach(channel -> numbers.put(name(channel), channel));
    }

    /** Whether a channel holds what the harness drove, and is no wire. */
    static boolean isDriven(String name) {
        return name.endsWith(Line.drivenName(""));
    }

    /** The wires worth showing, most wanted first: the marked one, the bus proper, then those that change. */
    List<Integer> wires(String profile, String marked) {
        List<Integer> wires = IntStream.range(0, changes.length)
                .filter(channel -> !isDriven(name(channel)))
                .boxed()
                .toList();
        Set<String> needed = neededLines(profile);
        // The first lines of a protocol are its bus. With no protocol and many lines, they are any of a board's pins.
        boolean isBoard = needed.isEmpty() && wires.size() > MANY;
        return Stream.of(
                        wires.stream().filter(wire -> name(wire).equalsIgnoreCase(marked)),
                        wires.stream().filter(wire -> needed.contains(name(wire))),
                        wires.stream().limit(isBoard ? 0 : ALWAYS_SHOWN).filter(seen::get),
                        wires.stream().filter(wire -> changes[wire] > 0),
                        wires.stream().filter(wire -> isBoard && whole.changes().size(wire) > 1))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Whether a wire changes in the window. */
    boolean changes(int wire) {
        return changes[wire] > 0;
    }

    /** A wire, followed by what the harness drove on it if the wire did not do the same. */
    Stream<Integer> withDriven(int wire) {
        Integer driven = numbers.get(Line.drivenName(name(wire)));
        return driven != null && seen.get(driven) && differ(window.signal(wire), window.signal(driven))
                ? Stream.of(wire, driven)
                : Stream.of(wire);
    }

    private static Set<String> neededLines(String profile) {
        return Profiles.known().stream()
                .filter(known -> known.name().equals(profile))
                .flatMap(known -> known.lines(known.defaults()).stream())
                .filter(line -> !line.isOptional())
                .map(Line::name)
                .collect(Collectors.toSet());
    }

    private static boolean differ(Signal wire, Signal driven) {
        return Stream.of(wire, driven)
                .flatMapToLong(signal -> IntStream.range(0, signal.size()).mapToLong(signal::time))
                .anyMatch(time -> driven.levelAt(time).isKnown() && driven.levelAt(time) != wire.levelAt(time));
    }

    private String name(int channel) {
        return window.channels().get(channel).name();
    }
}
