package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws one line, level by level, and decodes it. */
final class Wave {
    private record Change(long time, int channel, Level level) {}

    private final List<Change> changes = new ArrayList<>();
    private double now;

    Wave hold(Level level, double nanos) {
        changes.add(new Change(Math.round(now), 0, level));
        now += nanos;
        return this;
    }

    /** One step for each of {@code 0 1 x z}; spaces are for the reader. */
    Wave steps(String levels, double nanos) {
        levels.replace(" ", "").chars().forEach(level -> hold(Level.values()["01xz".indexOf(level)], nanos));
        return this;
    }

    static Wave of(String levels, double nanos) {
        return new Wave().steps(levels, nanos);
    }

    double length() {
        return now;
    }

    /** This line with no level from one time to another. */
    Wave withGap(long from, long to) {
        Wave cut = new Wave();
        Level after = Level.UNKNOWN;
        for (Change change : changes) {
            after = change.time() <= to ? change.level() : after;
            if (change.time() < from || change.time() > to) {
                cut.changes.add(change);
            }
        }
        cut.changes.add(new Change(from, 0, Level.UNKNOWN));
        cut.changes.add(new Change(to, 0, after));
        cut.now = now;
        return cut;
    }

    /** This signal as a square wave with no break in its phase, and no carrier where it floats. */
    Wave modulated(double mark, double space) {
        Wave wire = new Wave();
        double phase = 0;
        for (int i = 0; i < changes.size(); i++) {
            double until = i + 1 < changes.size() ? changes.get(i + 1).time() : now;
            Level level = changes.get(i).level();
            double half = 0.5e9 / (level == Level.HIGH ? mark : space);
            while (level.isKnown() && wire.now < until - 1e-3) {
                double step = Math.min((Math.floor(phase) + 1 - phase) * half, until - wire.now);
                wire.hold(Level.of((long) phase % 2 == 0), step);
                phase += step / half + 1e-9;
            }
            if (!level.isKnown()) {
                wire.hold(Level.LOW, until - wire.now);
                phase = 0;
            }
        }
        return wire;
    }

    /** The lines as an analyzer with this sample period sees them; 0 keeps exact times. */
    static Trace trace(long period, String names, Wave... lines) {
        TraceRecorder recorder = new TraceRecorder(Stream.of(names.split(" "))
                .map(name -> new Channel(name, period))
                .toList());
        long grid = Math.max(1, period);
        List<Change> all = new ArrayList<>();
        for (int line = 0; line < lines.length; line++) {
            for (Change change : lines[line].changes) {
                all.add(new Change((change.time() + grid - 1) / grid * grid, line, change.level()));
            }
        }
        all.sort(Comparator.comparingLong(Change::time));
        all.forEach(change -> recorder.change(change.time(), change.channel(), change.level()));
        recorder.end(
                Math.round(Stream.of(lines).mapToDouble(line -> line.now).max().orElseThrow()) + period);
        return recorder.trace();
    }

    /** Each word as {@code kind:hex!error}, after checking that they come in time order. */
    static List<String> decode(String decoder, Trace trace, String settings, Consumer<String> notes) {
        Map<String, String> set = Stream.of(settings.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        List<Word> words = new ArrayList<>();
        Decoders.decode(Decoders.named(decoder), trace, Map.of(), set, words::add, notes);
        assertThat(words).isSortedAccordingTo(Comparator.comparingLong(Word::start));
        return words.stream()
                .map(word -> word.kind()
                        + (word.bits() == 0 ? "" : ":" + word.hex())
                        + word.errors().stream().map(error -> "!" + error).collect(Collectors.joining()))
                .toList();
    }

    static List<String> decode(String decoder, Trace trace, String settings) {
        return decode(decoder, trace, settings, note -> {});
    }

    /** A value's bits, most significant first. */
    static String binary(long value, int bits) {
        String digits = "0".repeat(Long.SIZE) + Long.toBinaryString(value);
        return digits.substring(digits.length() - bits);
    }

    static String reversed(String bits) {
        return new StringBuilder(bits).reverse().toString();
    }

    static String inverted(String bits) {
        return bits.replace('0', 't').replace('1', '0').replace('t', '1');
    }
}
