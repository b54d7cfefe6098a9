package dev.busbench.detect.internal;

import dev.busbench.decode.Word;
import dev.busbench.decode.internal.spi.SpiDecoder;
import dev.busbench.input.Names;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows SPI by a clock that comes in words, and data that keeps step with it. */
final class SpiProbe {
    private static final String[] MOSI_NAMES = {"mosi", "copi", "pico"};
    private static final String[] MISO_NAMES = {"miso", "cipo", "poci"};

    private final Survey survey;
    private final ClockLine clock;
    private final List<Track> others;
    private final List<String> taken = new ArrayList<>();

    private SpiProbe(Survey survey, ClockLine clock) {
        this.survey = survey;
        this.clock = clock;
        others = new ArrayList<>(survey.free());
        others.remove(clock.track());
    }

    static void search(Survey survey) {
        // Data of alternating bits is as regular as its clock, but slower.
        List<ClockLine> clocks = survey.clocks(0.7).stream()
                .sorted(Comparator.comparingLong(ClockLine::usualPeriod))
                .toList();
        for (ClockLine clock : clocks) {
            if (survey.isFree(clock.track())) {
                new SpiProbe(survey, clock).search();
            }
        }
    }

    private void search() {
        List<SelectLine> selects = SelectLine.find(clock, others);
        selects.forEach(select -> others.remove(select.track()));
        for (SelectLine select : selects) {
            examine(select, select.frames(), selects.size() == 1 && !select.coversAll());
        }
        if (selects.isEmpty()) {
            // Software that makes the clock stumbles within words, and hardware hardly pauses between them.
            List<ClockLine.Stretch> bursts = clock.bursts(1.8);
            examine(null, wordSize(bursts) == Byte.SIZE ? bursts : clock.bursts(4), false);
        }
        survey.take(taken);
    }

    private void examine(@Nullable SelectLine select, List<ClockLine.Stretch> frames, boolean missesClocks) {
        Level idle = clock.idleLevel(frames);
        List<DataLine> data = dataLines(idle, frames, select != null);
        if (data.isEmpty()) {
            return;
        }
        int bits = wordSize(frames);
        List<Integer> phases = data.stream()
                .flatMapToInt(line -> line.cpha().stream())
                .distinct()
                .boxed()
                .toList();
        DetectedBus bus = wired(select, data)
                .with("cpol", idle == Level.HIGH ? 1 : 0)
                .with("cpha", phases.isEmpty() ? 0 : phases.get(0));
        bus = bits == 0 || bits == Byte.SIZE ? bus : bus.with("bits", bits);
        bus = withNotes(bus, data, missesClocks ? select : null, frames);
        taken.addAll(bus.channels());
        if (data.size() > 2) {
            List<String> names = data.stream().map(line -> line.track().name()).toList();
            taken.addAll(names);
            survey.doubt(
                    "a clock with more than two data lines: " + Names.list(names),
                    Stream.concat(bus.channels().stream(), names.stream())
                            .distinct()
                            .toList(),
                    bus);
        } else if (select != null && missesClocks && takeDataOutside(select, idle)) {
            survey.doubt(
                    "like SPI, but data is also clocked while the select is idle: for another slave, or by another protocol",
                    bus,
                    bus.without("cs"));
        } else if (phases.size() != 1) {
            survey.doubt(
                    "like SPI, but the data does not show which edge samples it",
                    bus.with("cpha", 0),
                    bus.with("cpha", 1));
        } else {
            confirm(bus, bits, frames.size());
        }
    }

    private void confirm(DetectedBus bus, int bits, int frames) {
        if (!bus.map().containsKey("cs") && bits != Byte.SIZE) {
            survey.doubt("a clock and data with no select, and not in bytes: SPI, or another clocked bus", bus);
        } else if (bits == 0 || !decodes(bus, frames)) {
            survey.doubt("like SPI, but the frames hold no whole words of one size", bus);
        } else {
            survey.found(bus);
        }
    }

    /** The lines that keep step with the clock, the likeliest MOSI first. With no select it takes more to be sure. */
    private List<DataLine> dataLines(Level idle, List<ClockLine.Stretch> frames, boolean hasSelect) {
        if (!hasSelect && frames.stream().noneMatch(frame -> frame.isWhole() && frame.edges() >= 8)) {
            return List.of();
        }
        List<DataLine> data = others.stream()
                .map(track -> new DataLine(track, clock, idle, frames))
                .filter(line -> line.isInStep(0.01))
                .sorted(Comparator.<DataLine>comparingInt(SpiProbe::namedSide).thenComparingDouble(DataLine::lateness))
                .toList();
        return hasSelect || data.stream().anyMatch(line -> line.isInStep(0.001)) ? data : List.of();
    }

    private DetectedBus wired(@Nullable SelectLine select, List<DataLine> data) {
        DetectedBus bus = DetectedBus.of("spi").on("clk", clock.track());
        bus = bus.on(
                data.size() == 1 && namedSide(data.get(0)) > 0 ? "miso" : "mosi",
                data.get(0).track());
        bus = data.size() > 1 ? bus.on("miso", data.get(data.size() - 1).track()) : bus;
        if (select == null) {
            return bus;
        }
        bus = bus.on("cs", select.track());
        return select.active() == Level.HIGH ? bus.with("cs-active", "high") : bus;
    }

    /** Whether there is any. A memory card gets clock pulses with no select too, but no data. */
    private boolean takeDataOutside(SelectLine select, Level idle) {
        List<ClockLine.Stretch> outside = SelectLine.outside(clock, select.track(), select.active());
        return taken.addAll(others.stream()
                .filter(track -> new DataLine(track, clock, idle, outside).isInStep(0.01))
                .map(Track::name)
                .toList());
    }

    private static int namedSide(DataLine line) {
        return namedSide(line.track().name());
    }

    /** -1 for a name of MOSI, 1 for one of MISO, and 0 for one that does not tell. */
    static int namedSide(String channel) {
        return (Track.hasWord(channel, MISO_NAMES) ? 1 : 0) - (Track.hasWord(channel, MOSI_NAMES) ? 1 : 0);
    }

    private static DetectedBus withNotes(
            DetectedBus plain, List<DataLine> data, @Nullable SelectLine partial, List<ClockLine.Stretch> frames) {
        DetectedBus bus = plain;
        if (data.stream().allMatch(line -> namedSide(line) == 0)) {
            bus = bus.noting(
                    data.size() == 1
                            ? "the signal does not tell whether the data is mosi or miso"
                            : "the signal does not tell mosi from miso; the line that speaks first is taken for mosi");
        }
        if (partial != null) {
            bus = bus.noting(Math.round(100 * (1 - partial.cover()))
                    + " % of the clock pulses come while cs is idle, and are left out");
        }
        return frames.stream().anyMatch(ClockLine.Stretch::isWhole)
                ? bus
                : bus.noting("no whole frame was examined, so the words are taken for bytes");
    }

    /** Bytes if they fit most frames, or else the longest word that does; 0 if none does. */
    private static int wordSize(List<ClockLine.Stretch> frames) {
        int[] counts = frames.stream()
                .filter(frame -> frame.isWhole() && frame.edges() > 3)
                .mapToInt(frame -> frame.edges() / 2)
                .toArray();
        if (counts.length == 0) {
            return Byte.SIZE;
        }
        long bytes = fitting(counts, Byte.SIZE);
        for (int bits = Long.SIZE; bits >= 4 && 10 * bytes < 9L * counts.length; bits--) {
            // Half a byte would also fit bytes of which some are broken.
            if (10 * fitting(counts, bits) >= 9L * counts.length && (bits > 4 || bytes == 0)) {
                return bits;
            }
        }
        return 2 * bytes >= counts.length ? Byte.SIZE : 0;
    }

    private static long fitting(int[] counts, int bits) {
        return Arrays.stream(counts).filter(count -> count % bits == 0).count();
    }

    private boolean decodes(DetectedBus bus, int frames) {
        List<Word> words = survey.words(new SpiDecoder(), bus);
        String role = bus.map().containsKey("mosi") ? "mosi" : "miso";
        long all = words.stream().filter(word -> word.role().equals(role)).count();
        long whole = words.stream().filter(word -> word.kind().equals(role)).count();
        return whole > 0 && all - whole <= 2 + frames / 2;
    }
}
