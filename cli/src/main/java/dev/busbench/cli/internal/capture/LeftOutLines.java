package dev.busbench.cli.internal.capture;

import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.internal.Voltages;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A capture in which no channel is found by the name of a line that {@code --map LINE=} leaves out. */
record LeftOutLines(Capture source, Map<String, String> typed) implements Capture {
    /** The lines that do have a channel, with its name in this capture. */
    Map<String, String> map() {
        Map<String, String> map = new LinkedHashMap<>();
        typed.forEach((line, channel) -> {
            if (!channel.isEmpty()) {
                map.put(line, rename(channel));
            }
        });
        return map;
    }

    private String rename(String channel) {
        boolean isLeftOut = typed.entrySet().stream()
                .anyMatch(line -> line.getValue().isEmpty() && Names.isSame(line.getKey(), channel));
        return isLeftOut ? channel + " (channel)" : channel;
    }

    @Override
    public List<Channel> channels() {
        return source.channels().stream()
                .map(channel -> channel.named(rename(channel.name())))
                .toList();
    }

    @Override
    public Optional<Voltages> voltages(int channel) {
        return source.voltages(channel);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        source.stream(wanted, sink);
    }
}
