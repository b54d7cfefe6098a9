package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a frame ends, for a transport whose master clocks on past it. */
record FrameSizes(FrameCatalog catalog) {

    /** The size of the sender's frame that {@code bytes} open with; empty if no layout fits. */
    OptionalInt leading(Side sender, int[] bytes) {
        return leading(sender, bytes, Layout.NOTHING);
    }

    private OptionalInt leading(Side sender, int[] bytes, int[] before) {
        List<Layout.Match> matches = catalog.from(sender).stream()
                .map(layout -> layout.match(bytes, bytes.length, true, before))
                .toList();
        return Stream.of(Layout.Fit.WHOLE, Layout.Fit.BAD_CHECKSUM)
                .flatMapToInt(fit ->
                        matches.stream()
                                .filter(match -> match.fit() == fit)
                                .mapToInt(Layout.Match::size)
                                .max()
                                .stream())
                .findFirst();
    }

    /** A reply without the padding that was clocked in after it. Nothing but a pulled-up line is no reply. */
    int[] reply(int[] clocked) {
        return reply(clocked, Layout.NOTHING);
    }

    /** The same, with what its checksum may begin with. */
    int[] reply(int[] clocked, int[] before) {
        int otherwise = IntStream.of(clocked).allMatch(value -> value == ClockedBytes.IDLE) ? 0 : clocked.length;
        return Arrays.copyOf(clocked, leading(Side.SLAVES, clocked, before).orElse(otherwise));
    }
}
