package dev.busbench.format.internal.sigrok;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.internal.archive.Archive;
import dev.busbench.format.internal.archive.Entry;
import dev.busbench.format.internal.archive.Ini;
import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.Lanes;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.format.internal.lane.Threshold;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.internal.Voltages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/** A session's channels: the logic ones first, and then the analog ones if there is a threshold. */
final class SigrokCapture implements Capture {
    private final CaptureFile file;
    private final SampleClock clock;
    private final List<Channel> channels = new ArrayList<>();
    /** For each logic channel, its bit in a sample. */
    private final List<Integer> bits = new ArrayList<>();

    private final List<List<Entry>> analog = new ArrayList<>();
    private List<Entry> logic = List.of();
    private int unit = 1;
    private long samples;

    SigrokCapture(CaptureFile file, Archive archive) {
        this.file = file;
        String version = archive.has("version") ? archive.text("version").strip() : "2";
        if (!version.equals("1") && !version.equals("2")) {
            throw new InputException(
                    file + ": session version " + Names.quote(version) + " is not known, only 1 and 2");
        }
        Ini metadata = new Ini(file, archive, "metadata", "[device 1]");
        clock = metadata.clock(file.options());
        NavigableMap<Integer, String> analogNames = metadata.numbered("analog");
        findLogic(archive, metadata, !analogNames.isEmpty());
        findAnalog(archive, analogNames);
        if (channels.isEmpty()) {
            throw new InputException(
                    file + ": " + (analogNames.isEmpty() ? "there are no channels" : Lanes.ONLY_ANALOG));
        }
        clock.checkLength(samples);
    }

    private void findLogic(Archive archive, Ini metadata, boolean hasAnalog) {
        String base = metadata.text("capturefile").isEmpty() ? "logic-1" : metadata.text("capturefile");
        logic = entries(archive, base);
        NavigableMap<Integer, String> names = metadata.numbered("probe");
        if (logic.isEmpty()) {
            if (hasAnalog && names.isEmpty()) {
                return;
            }
            throw archive.missing(base + "-1");
        }
        unit = (int) metadata.number("unitsize", 1, Lanes.MAX_CHANNELS / 8);
        samples = Archive.size(logic) / unit;
        checkWholeSamples();
        // A probe with no name was switched off, unless the writer named no channel at all.
        if (names.isEmpty() && !hasAnalog) {
            long total = metadata.number("total probes", 1, Lanes.MAX_CHANNELS);
            for (int probe = 1; probe <= total; probe++) {
                names.put(probe, "");
            }
        }
        for (Map.Entry<Integer, String> probe : names.entrySet()) {
            int bit = probe.getKey() - 1;
            if (bit < 0) {
                throw metadata.error("probe0", "is not a probe; they count from 1");
            }
            String name = probe.getValue().isEmpty() ? Integer.toString(bit) : KeyFile.unescape(probe.getValue());
            if (bit < unit * 8) {
                bits.add(bit);
                channels.add(clock.channel(name));
            } else {
                file.options().notes().accept("skipped " + Names.quote(name) + ", which the samples have no bit for");
            }
        }
    }

    private void checkWholeSamples() {
        if (Archive.size(logic) % unit == 0) {
            return;
        }
        for (Entry chunk : logic.subList(0, logic.size() - 1)) {
            if (chunk.size() % unit != 0) {
                throw new InputException(file + ": " + Names.quote(chunk.name()) + " ends inside a sample");
            }
        }
        file.options().notes().accept("left out the last sample, which is incomplete");
    }

    private void findAnalog(Archive archive, NavigableMap<Integer, String> names) {
        for (Map.Entry<Integer, String> probe : names.entrySet()) {
            String name = KeyFile.unescape(probe.getValue());
            if (file.options().threshold().isEmpty()) {
                file.options().notes().accept(Lanes.skipped(name));
                continue;
            }
            String base = "analog-1-" + probe.getKey();
            List<Entry> series = entries(archive, base);
            if (series.isEmpty()) {
                throw archive.missing(base + "-1");
            }
            analog.add(series);
            channels.add(clock.channel(name));
            samples = Math.max(samples, Archive.size(series) / Float.BYTES);
        }
    }

    private static List<Entry> entries(Archive archive, String base) {
        return archive.has(base) ? archive.single(base) : archive.series(base.concat("-"), 1);
    }

    @Override
    public List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        stream(wanted, sink, new Threshold(file.options()));
    }

    @Override
    public Optional<Voltages> voltages(int channel) {
        BitSet only = new BitSet();
        only.set(channel);
        return channel < bits.size()
                ? Optional.empty()
                : Optional.of(
                        Threshold.tapping(file.options(), tapped -> stream(only, (time, own, level) -> {}, tapped)));
    }

    private void stream(BitSet wanted, EdgeSink sink, Threshold threshold) {
        try (Archive archive = Archive.open(file)) {
            List<Lane> lanes = new ArrayList<>();
            if (!wanted.get(0, bits.size()).isEmpty()) {
                int[] channelOfBit = new int[unit * 8];
                Arrays.fill(channelOfBit, -1);
                for (int channel = 0; channel < bits.size(); channel++) {
                    channelOfBit[bits.get(channel)] = wanted.get(channel) ? channel : -1;
                }
                lanes.add(new LogicLane(archive.samples(logic, unit), clock, channelOfBit));
            }
            for (int i = 0; i < analog.size(); i++) {
                if (wanted.get(bits.size() + i)) {

                    lanes.add(new AnalogLane(
                            archive.samples(analog.get(i), Float.BYTES), clock, threshold, bits.size() + i));
                }
            }
            Lanes.merge(lanes, sink);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        sink.end(clock.nanos(samples));
    }
}
