package dev.busbench.format.internal.dsview;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.internal.archive.Archive;
import dev.busbench.format.internal.archive.Entry;
import dev.busbench.format.internal.archive.Ini;
import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.Lanes;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The channels that were switched on when DSView saved. */
final class DsViewCapture implements Capture {
    private final CaptureFile file;
    private final SampleClock clock;
    private final long samples;
    private final List<Channel> channels = new ArrayList<>();
    private final List<List<Entry>> blocks = new ArrayList<>();

    DsViewCapture(CaptureFile file, Archive archive) {
        this.file = file;
        Ini header = new Ini(file, archive, "header", "[header]");
        if (!header.text("device mode").isEmpty() && !header.text("device mode").equals("0")) {
            throw header.error("device mode", "is not the logic analyzer's; export the capture from DSView as CSV");
        }
        if (archive.has("data")) {
            throw new InputException(file + ": this is DSView's first layout; save it again with a newer DSView");
        }
        clock = header.clock(file.options());
        samples = countSamples(header, archive);
        clock.checkLength(samples);
    }

    /** Finds the channels too. */
    private long countSamples(Ini header, Archive archive) {
        long total = header.number("total samples", 0, Long.MAX_VALUE);
        long count = header.number("total blocks", 1, Integer.MAX_VALUE);
        long held = total;
        for (Map.Entry<Integer, String> probe : probes(header, archive).entrySet()) {
            String folder = folder(probe.getKey());
            List<Entry> series = archive.series(folder, 0);
            if (series.size() < count) {
                throw archive.missing(folder + series.size());
            }
            // DSView saves only whole bytes, so the last few samples may be left out.
            if (Archive.size(series) < total / 8) {
                throw header.error("total samples", "is more than " + folder + " holds");
            }
            held = Math.min(held, Archive.size(series) * 8);
            blocks.add(series);
            channels.add(
                    clock.channel(probe.getValue().isEmpty() ? probe.getKey().toString() : probe.getValue()));
        }
        return held;
    }

    /** The name of each channel that has samples, by the number of its folder. */
    private static Map<Integer, String> probes(Ini header, Archive archive) {
        NavigableMap<Integer, String> named = header.numbered("probe");
        Map<Integer, String> probes = new TreeMap<>();
        for (int number = 0; number <= Lanes.MAX_CHANNELS; number++) {
            if (archive.has(folder(number).concat("0"))) {
                probes.put(number, named.getOrDefault(number, ""));
            }
        }
        long total = header.number("total probes", 1, Lanes.MAX_CHANNELS);
        if (probes.size() < Math.min(total, Math.max(1, named.size()))) {
            named.keySet().removeAll(probes.keySet());
            throw archive.missing(folder(named.isEmpty() ? 0 : named.firstKey()) + "0");
        }
        if (named.size() == probes.size()) {
            // In order, the names fit whether the header numbers them as the folders are, or just counts them.
            Iterator<String> names = named.values().iterator();
            probes.replaceAll((number, name) -> names.next());
        }
        return probes;
    }

    private static String folder(int number) {
        return "L-" + number + "/";
    }

    @Override
    public List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        try (Archive archive = Archive.open(file)) {
            List<Lane> lanes = new ArrayList<>();
            for (int channel = 0; channel < channels.size(); channel++) {
                if (wanted.get(channel)) {
                    lanes.add(new BitLane(archive.samples(blocks.get(channel), 1), clock, samples, channel));
                }
            }
            Lanes.merge(lanes, sink);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        sink.end(clock.nanos(samples));
    }
}
