package dev.busbench.detect.internal;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import dev.busbench.trace.internal.StopReading;
import java.util.BitSet;
import java.util.List;

/** Finds the buses in a capture. It keeps a bounded part of each channel, and proves each bus by decoding that. */
public final class BusDetector {
    private final Capture capture;
    private final TrackRecorder recorder;
    private long end = Long.MIN_VALUE;

    /** A detector that has seen nothing yet. */
    public BusDetector(Capture capture) {
        this.capture = capture;
        recorder = new TrackRecorder(capture.channels());
    }

    /** Reads until every channel has shown enough. One that stays idle may yet wake, so that takes the whole capture. */
    public static Detection detect(Capture capture) {
        BusDetector detector = new BusDetector(capture);
        StopReading.around(() -> detector.watching().stream((time, channel, level) -> {
            if (detector.recorder.isFull()) {
                throw new StopReading();
            }
        }));
        return detector.result();
    }

    /** The capture, to be streamed once by someone else while this detector looks on. */
    public Capture watching() {
        return new Capture() {
            @Override
            public List<Channel> channels() {
                return capture.channels();
            }

            @Override
            public void stream(BitSet wanted, EdgeSink sink) {
                capture.stream(new Tee(sink));
            }
        };
    }

    /** What was seen. The buses whose decoding proves the most go first, and take their channels from the others. */
    public Detection result() {
        Survey survey = new Survey(recorder.tracks(end));
        setAsideNamesakes(survey);
        I2cProbe.search(survey);
        CanProbe.search(survey);
        SpiProbe.search(survey);
        OneWireProbe.search(survey);
        Ws281xProbe.search(survey);
        UartProbe.search(survey);
        if (!recorder.unexamined().isEmpty()) {
            survey.doubt(
                    "only the first " + TrackRecorder.MOST_CHANNELS
                            + " channels with edges are examined; --signals chooses among those of a VCD",
                    recorder.unexamined());
        }
        return survey.result(this::leavingOutNamesakes);
    }

    /** A name finds the first channel that has it, so no option could name the others. */
    private void setAsideNamesakes(Survey survey) {
        for (Track track : survey.free()) {
            if (survey.isFree(track)
                    && capture.channels().stream()
                                    .filter(c -> c.name().equals(track.name()))
                                    .count()
                            > 1) {
                survey.doubt("several channels have this name, so --map cannot tell them apart", List.of(track.name()));
                survey.take(List.of(track.name()));
            }
        }
    }

    /** A role that is not mapped takes the channel of its own name, whatever that carries. */
    private DetectedBus leavingOutNamesakes(DetectedBus bus) {
        DetectedBus whole = bus;
        List<String> roles = Decoders.named(bus.decoder()).roles().stream()
                .map(Decoder.Role::name)
                .toList();
        ChannelMap channels = ChannelMap.of(capture, roles, List.of(), bus.map());
        for (int i = 0; i < roles.size(); i++) {
            if (!bus.map().containsKey(roles.get(i)) && channels.channel(i).isPresent()) {
                whole = whole.on(roles.get(i), "");
            }
        }
        return whole;
    }

    private final class Tee implements EdgeSink {
        private final EdgeSink next;

        Tee(EdgeSink next) {
            this.next = next;
        }

        @Override
        public void change(long time, int channel, Level level) {
            recorder.change(time, channel, level);
            next.change(time, channel, level);
        }

        @Override
        public void note(long time, Note note) {
            next.note(time, note);
        }

        @Override
        public void end(long time) {
            end = time;
            next.end(time);
        }
    }
}
