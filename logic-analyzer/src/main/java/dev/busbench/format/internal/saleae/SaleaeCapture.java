package dev.busbench.format.internal.saleae;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.ReadOptions;
import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.Lanes;
import dev.busbench.format.internal.lane.Threshold;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.internal.Voltages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One channel for each file: the digital ones by number, and then the analog ones if there is a threshold. */
final class SaleaeCapture implements Capture {
    private final CaptureFile file;
    private final List<Export> exports = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final long end;

    SaleaeCapture(CaptureFile file, List<Path> paths) {
        this.file = file;
        paths.stream()
                .map(Export::survey)
                .sorted(Comparator.comparing(Export::analog)
                        .thenComparingInt(export -> Export.number(export.path()).orElse(Integer.MAX_VALUE)))
                .forEachOrdered(this::add);
        if (exports.isEmpty()) {
            throw new InputException(file + ": " + Lanes.ONLY_ANALOG);
        }
        long latest = exports.stream().mapToLong(Export::end).max().orElseThrow();
        end = latest == Long.MIN_VALUE ? 0 : latest;
    }

    private void add(Export export) {
        ReadOptions options = file.options();
        String name = export.name();
        if (export.analog() && options.threshold().isEmpty()) {
            options.notes().accept(Lanes.skipped(name));
            return;
        }
        boolean taken = export.analog()
                && channels.stream().anyMatch(channel -> channel.name().equals(name));
        double period = export.period() == 0 && options.sampleRate().isPresent()
                ? 1e9 / options.sampleRate().getAsDouble()
                : export.period();
        exports.add(export);
        channels.add(Channel.sampled(taken ? name + " analog" : name, period));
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
        return !exports.get(channel).analog()
                ? Optional.empty()
                : Optional.of(
                        Threshold.tapping(file.options(), tapped -> stream(only, (time, own, level) -> {}, tapped)));
    }

    private void stream(BitSet wanted, EdgeSink sink, Threshold threshold) {
        long latest;
        try (Streams streams = new Streams(file.options(), wantedBytes(wanted))) {

            List<Lane> lanes = new ArrayList<>();
            for (int channel = 0; channel < exports.size(); channel++) {
                if (wanted.get(channel)) {
                    Path path = exports.get(channel).path();
                    lanes.add(new SaleaeLane(new LittleEndianInput(path, streams.open(path)), threshold, channel, end));
                }
            }
            latest = Lanes.merge(lanes, sink);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        sink.end(Math.max(end, latest));
    }

    private long wantedBytes(BitSet wanted) {
        return wanted.get(0, exports.size()).stream()
                .mapToLong(channel -> exports.get(channel).path().toFile().length())
                .sum();
    }

    /** Open files, whose progress is reported as one. */
    private static final class Streams implements AutoCloseable {
        private final List<InputStream> opened = new ArrayList<>();
        private final ReadOptions options;
        private final double total;
        private long done;

        Streams(ReadOptions options, long total) {
            this.options = options;
            this.total = (double) Math.max(1, total);
        }

        InputStream open(Path path) throws IOException {
            long size = Files.size(path);
            long[] own = {0};
            InputStream in = new CaptureFile(path, options.withProgress(share -> {
                        long read = Math.round(share * size);
                        done += read - own[0];
                        own[0] = read;
                        options.progress().accept(done / total);
                    }))
                    .openBytes();
            opened.add(in);
            return in;
        }

        @Override
        public void close() throws IOException {
            for (InputStream in : opened) {
                in.close();
            }
        }
    }
}
