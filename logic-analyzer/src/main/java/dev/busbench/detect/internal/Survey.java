package dev.busbench.detect.internal;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.input.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The findings so far, and the tracks that no bus has taken yet. */
final class Survey {
    private final List<Track> tracks;
    private final List<Track> free;
    private final List<ClockLine> clocks;
    private final List<DetectedBus> buses = new ArrayList<>();
    private final List<Detection.Unsure> doubts = new ArrayList<>();

    Survey(List<Track> tracks) {
        this.tracks = tracks;
        free = new ArrayList<>(tracks);
        clocks = tracks.stream().map(ClockLine::new).filter(ClockLine::isGated).toList();
    }

    /** A copy, so that tracks may be taken while it is gone through. */
    List<Track> free() {
        return List.copyOf(free);
    }

    /** The free tracks that come in bursts, with at least this {@linkplain ClockLine#regularity regularity}. */
    List<ClockLine> clocks(double regularity) {
        return clocks.stream()
                .filter(clock -> isFree(clock.track()) && clock.regularity() >= regularity)
                .toList();
    }

    boolean isFree(Track track) {
        return free.contains(track);
    }

    /** What its decoder reads of a bus. */
    List<Word> words(Decoder decoder, DetectedBus bus) {
        List<@Nullable Track> lines = new ArrayList<>();
        for (Decoder.Role role : decoder.roles()) {
            lines.add(tracks.stream()
                    .filter(track -> track.name().equals(bus.map().get(role.name())))
                    .findFirst()
                    .orElse(null));
        }
        List<Word> words = new ArrayList<>();
        decoder.decode(new Replay(lines, Settings.defaults(decoder.settings()).with(bus.set())), words::add);
        return words;
    }

    void found(DetectedBus bus) {
        buses.add(bus);
        take(bus.channels());
    }

    void take(List<String> channels) {
        free.removeIf(track -> channels.contains(track.name()));
    }

    /** The tracks stay free, as another bus may yet explain them. */
    void doubt(String reason, DetectedBus... candidates) {
        List<String> channels = Stream.of(candidates)
                .flatMap(bus -> bus.channels().stream())
                .distinct()
                .toList();
        doubt(reason, channels, candidates);
    }

    void doubt(String reason, List<String> channels, DetectedBus... candidates) {
        doubts.add(new Detection.Unsure(channels, reason, List.of(candidates)));
    }

    /** The findings, each bus passed through {@code finish}. */
    Detection result(Function<DetectedBus, DetectedBus> finish) {
        Set<String> explained = new HashSet<>();
        buses.forEach(bus -> explained.addAll(bus.channels()));
        List<Detection.Unsure> open = doubts.stream()
                .filter(doubt -> !explained.containsAll(doubt.channels()))
                .map(doubt -> new Detection.Unsure(
                        doubt.channels(),
                        doubt.reason(),
                        doubt.candidates().stream().map(finish).toList()))
                .toList();
        open.forEach(doubt -> explained.addAll(doubt.channels()));
        return new Detection(
                buses.stream().map(finish).toList(),
                open,
                tracks.stream()
                        .map(Track::name)
                        .filter(name -> !explained.contains(name))
                        .toList());
    }
}
