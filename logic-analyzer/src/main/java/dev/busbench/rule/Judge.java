package dev.busbench.rule;

import dev.busbench.input.Settings;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Judges captures against a protocol, in one pass and in constant memory. Immutable.
 *
 * <pre>{@code
 * Judgement judgement = Judge.of(protocol).dut(Side.SLAVES).judge(Captures.open(path));
 * }</pre>
 */
public final class Judge {
    private final Protocol protocol;
    private final Settings settings;
    private final Side dut;
    private final boolean live;
    private final Map<String, String> mapped;

    private Judge(Protocol protocol, Settings settings, Side dut, boolean live, Map<String, String> mapped) {
        this.protocol = protocol;
        this.settings = settings;
        this.dut = dut;
        this.live = live;
        this.mapped = mapped;
    }

    /** A judge of every rule, with default parameters, for a recorded capture. */
    public static Judge of(Protocol protocol) {
        return new Judge(protocol, protocol.defaults(), Side.BOTH, false, Map.of());
    }

    /** With these parameters. */
    public Judge settings(Settings chosen) {
        return new Judge(protocol, chosen, dut, live, mapped);
    }

    /** Judging only this side's rules and the shared ones. */
    public Judge dut(Side side) {
        return new Judge(protocol, settings, side, live, mapped);
    }

    /** For traces from a running bench, on which the live rules can pass. */
    public Judge live() {
        return new Judge(protocol, settings, dut, true, mapped);
    }

    /** With channel names by line name, for lines whose channel has another name. */
    public Judge map(Map<String, String> channelByLine) {
        return new Judge(protocol, settings, dut, live, new LinkedHashMap<>(channelByLine));
    }

    /** The protocol being judged. */
    public Protocol protocol() {
        return protocol;
    }

    /**
     * Judges a capture.
     *
     * @throws dev.busbench.input.InputException if a line has no channel, or the capture is corrupt
     */
    public Judgement judge(Capture capture) {
        return judge(capture, null);
    }

    /** Judges a capture, and hands over the decoded labels for its waveform as they are found. */
    public Judgement judge(Capture capture, @Nullable Consumer<Annotation> annotations) {
        if (!(capture instanceof Trace trace)) {
            return judge(capture, List.of(), annotations).judgement();
        }
        List<StartUpSpan> startUps = startUps(trace);
        if (annotations != null) {
            startUps.forEach(span -> showBytes(trace, span, annotations));
        }
        return judge(trace, startUps, annotations).judgement();
    }

    /** Judges a capture file, and tells what it chose for the parameters that were left at {@code auto}. */
    @API(status = API.Status.INTERNAL)
    public Judgement judgeChoosing(Capture capture, Consumer<Choice> choices) {
        return judge(capture, List.of(), null, choices).judgement();
    }

    /** A banner is worth reading. What a monitor would make of it as frames is not. */
    private void showBytes(Trace trace, StartUpSpan span, Consumer<Annotation> annotations) {
        // The last character ends after its last edge.
        Trace part = Trace.window(trace, span.from(), Math.min(trace.end(), span.to() + Nanos.millis(50)));
        judge(part, List.of(), label -> {
            if (label.row().endsWith("bytes") && label.start() <= span.to()) {
                annotations.accept(label);
            }
        });
    }

    /** The part of a live trace that follows what the board did in its last start-up. */
    @API(status = API.Status.INTERNAL)
    public Trace afterStartUp(Trace trace) {
        List<StartUpSpan> spans = startUps(trace);
        return spans.isEmpty()
                ? trace
                : Trace.window(trace, spans.get(spans.size() - 1).to(), trace.end());
    }

    private List<StartUpSpan> startUps(Trace trace) {
        return StartUpSpan.of(trace, dut, part -> judge(part, List.of(), null));
    }

    private MasterNoise.Trial judge(
            Capture capture, List<StartUpSpan> startUps, @Nullable Consumer<Annotation> annotations) {
        return judge(capture, startUps, annotations, choice -> {});
    }

    private MasterNoise.Trial judge(
            Capture capture,
            List<StartUpSpan> startUps,
            @Nullable Consumer<Annotation> annotations,
            Consumer<Choice> choices) {
        List<Line> lines = protocol.lines(settings);
        ChannelMap map = channelMap(capture);
        Map<String, Channel> channels = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String name = lines.get(i).name();
            map.channel(i).ifPresent(channel -> channels.put(name, channel));
        }
        Judging judging = new Judging(settings, dut, live, channels, annotations);
        protocol.survey(map, judging);
        judging.choices().forEach(choices);
        GapSplitter splitter = new GapSplitter(protocol, lines, judging);
        map.stream(startUps.isEmpty() ? splitter : new StartUpFilter(startUps, lines, splitter, judging.coverage()));
        List<Rule> judged = protocol.rules().stream()
                .filter(rule -> rule.side().overlaps(dut))
                .toList();
        return new MasterNoise.Trial(
                splitter.judgement(judged), judging.coverage().checkedFrames());
    }

    /** The capture as the judge sees it: one channel for each of the protocol's lines, under the line's name. */
    public Capture asLines(Capture capture) {
        List<Line> lines = protocol.lines(settings);
        ChannelMap map = channelMap(capture);
        List<Channel> channels = IntStream.range(0, lines.size())
                .mapToObj(i -> map.channel(i)
                        .orElse(Channel.exact(""))
                        .named(lines.get(i).name()))
                .toList();
        return new Capture() {
            @Override
            public List<Channel> channels() {
                return channels;
            }

            @Override
            public void stream(BitSet wanted, EdgeSink sink) {
                map.stream(sink);
            }
        };
    }

    private ChannelMap channelMap(Capture capture) {
        List<Line> lines = protocol.lines(settings);
        List<String> required = lines.stream()
                .filter(line -> !line.isOptional())
                .map(Line::name)
                .toList();
        return ChannelMap.of(capture, lines.stream().map(Line::name).toList(), required, mapped);
    }
}
