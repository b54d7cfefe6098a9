package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Bytes that belong together.
 *
 * @param fits the layouts that they fit; several if only the context can tell, none if the frame is malformed
 * @param isSound whether they fit with the right checksum
 */
public record DeclaredFrame(List<TimedByte> bytes, List<Layout> fits, boolean isSound) {
    public long start() {
        return bytes.get(0).start();
    }

    public long end() {
        return bytes.get(bytes.size() - 1).end();
    }

    public int[] values() {
        return bytes.stream().mapToInt(TimedByte::value).toArray();
    }

    /** The frame as a side's message, by one of the {@code likely} layouts if any fits. */
    public Optional<FrameContent> read(Side sender, List<Layout> likely) {
        return Stream.concat(fits.stream().filter(likely::contains), fits.stream())
                .filter(layout -> isSound && layout.sender() == sender)
                .findFirst()
                .map(layout -> layout.decode(values()));
    }

    /** The first bytes, in hex. */
    public String hex() {
        int shown = 16;
        return bytes.stream().limit(shown).map(own -> Hex.digits(own.value())).collect(Collectors.joining(" "))
                + (bytes.size() > shown ? " ..." : "");
    }
}
