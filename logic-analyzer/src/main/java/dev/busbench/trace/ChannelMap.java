package dev.busbench.trace;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.internal.Voltages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Says which of a capture's channels carries each line of a protocol, or each role of a decoder. */
public final class ChannelMap {
    /** What an oscilloscope puts after a channel's name, as in {@code CH1 (V)} and {@code CH1_Voltage(mV)}. */
    private static final Pattern UNIT =
            Pattern.compile("(?<=.)(?i:[_ ]Voltage)?[_ ]?[(\\[](?i:Unit: ?)?(?:[mkuµμ]?V|m?v|[Vv]olts?)[)\\]]$");

    private final Capture capture;
    /** For each line, its channel, or -1. */
    private final int[] channelOfLine;

    private ChannelMap(Capture capture, int[] channelOfLine) {
        this.capture = capture;
        this.channelOfLine = channelOfLine;
    }

    /**
     * Matches lines to the channels of the same name, ignoring case, unless {@code mapped} names another.
     *
     * @param required the lines that must find a channel
     * @param mapped channel names by line name, as typed after {@code --map}
     * @throws InputException if a name is unknown or a required line has no channel
     */
    public static ChannelMap of(
            Capture capture, List<String> lines, Collection<String> required, Map<String, String> mapped) {
        List<Channel> channels = capture.channels();
        int[] channelOfLine = new int[lines.size()];
        Arrays.fill(channelOfLine, -1);
        BitSet taken = new BitSet();
        for (Map.Entry<String, String> entry : mapped.entrySet()) {
            String line = Names.<String>find("line", entry.getKey(), lines, name -> name);
            int channel = indexOf(channels, entry.getValue());
            channelOfLine[lines.indexOf(line)] = channel;
            taken.set(channel);
        }
        List<String> missing = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            if (channelOfLine[line] < 0) {
                int channel = search(channels, lines.get(line));
                channelOfLine[line] = channel >= 0 && !taken.get(channel) ? channel : -1;
            }
            if (channelOfLine[line] < 0 && required.contains(lines.get(line))) {
                missing.add(lines.get(line));
            } else if (channelOfLine[line] >= 0) {
                taken.set(channelOfLine[line]);
            }
        }
        if (!missing.isEmpty()) {
            throw missing(missing, channels, taken);
        }
        return new ChannelMap(capture, channelOfLine);
    }

    private static InputException missing(List<String> lines, List<Channel> channels, BitSet taken) {
        int free = taken.nextClearBit(0);
        String example = free < channels.size() ? Names.quote(channels.get(free).name()) : "CHANNEL";
        return new InputException("no channel for " + Names.list(lines) + ". The capture has: " + names(channels)
                + ". Say which is which with --map, such as --map " + lines.get(0) + "=" + example);
    }

    static int indexOf(List<Channel> channels, String name) {
        int channel = search(channels, name);
        if (channel >= 0) {
            return channel;
        }
        int[] alike = IntStream.range(0, channels.size())
                .filter(i -> differByUnit(channels.get(i).name(), name))
                .toArray();
        if (alike.length != 1) {
            throw new InputException("no channel " + Names.quote(name) + ". The capture has: " + names(channels));
        }
        return alike[0];
    }

    private static boolean differByUnit(String one, String other) {
        return isSame(UNIT.matcher(one).replaceFirst(""), other)
                || isSame(one, UNIT.matcher(other).replaceFirst(""));
    }

    private static boolean isSame(String one, String other) {
        return one.strip().replace(' ', '_').equalsIgnoreCase(other.strip().replace(' ', '_'));
    }

    private static int search(List<Channel> channels, String name) {
        int found = -1;
        for (int i = 0; i < channels.size(); i++) {
            String own = channels.get(i).name();
            if (own.equals(name)) {
                return i;
            }
            if (found < 0 && isSame(own, name)) {
                found = i;
            }
        }
        return found;
    }

    private static String names(List<Channel> channels) {
        return Names.list(channels.stream().map(Channel::name).toList());
    }

    /** The channel that carries a line, if any does. */
    public Optional<Channel> channel(int line) {
        return channelOfLine[line] < 0
                ? Optional.empty()
                : Optional.of(capture.channels().get(channelOfLine[line]));
    }

    /** The samples behind a line's channel, if that is analog. */
    @API(status = API.Status.INTERNAL)
    public Optional<Voltages> voltages(int line) {
        return channelOfLine[line] < 0 ? Optional.empty() : capture.voltages(channelOfLine[line]);
    }

    /** Streams the capture with line numbers in place of channel numbers. A line with no channel stays unknown. */
    public void stream(EdgeSink sink) {
        BitSet wanted = new BitSet();
        int[] firstLine = new int[capture.channels().size()];
        int[] nextLine = new int[channelOfLine.length];
        Arrays.fill(firstLine, -1);
        for (int line = 0; line < channelOfLine.length; line++) {
            int channel = channelOfLine[line];
            if (channel >= 0) {
                wanted.set(channel);
                nextLine[line] = firstLine[channel];
                firstLine[channel] = line;
            }
        }
        boolean sameNumbers = IntStream.range(0, firstLine.length)
                .allMatch(channel -> firstLine[channel] == channel && nextLine[channel] < 0);
        if (sameNumbers) {
            capture.stream(wanted, sink);
            return;
        }
        capture.stream(wanted, new EdgeSink() {
            @Override
            public void change(long time, int channel, Level level) {
                for (int line = firstLine[channel]; line >= 0; line = nextLine[line]) {
                    sink.change(time, line, level);
                }
            }

            @Override
            public void note(long time, Note note) {
                sink.note(time, note);
            }

            @Override
            public void end(long time) {
                sink.end(time);
            }
        });
    }
}
