package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bytes that belong together. */
public final class DeclaredFrame {
    private static final int MOST_SHOWN = 16;
    private static final int MOST_QUOTED = 80;

    private final List<TimedByte> bytes;
    private final int[] values;
    private final List<Layout> fits;
    private final boolean isSound;
    private final int[] before;
    private final String flaw;
    private @Nullable FrameContent decoded;

    private DeclaredFrame(
            List<TimedByte> bytes, int[] values, List<Layout> fits, boolean isSound, int[] before, String flaw) {
        this.bytes = bytes;
        this.values = values;
        this.fits = fits;
        this.isSound = isSound;
        this.before = before;
        this.flaw = flaw;
    }

    /** A frame whose bytes, without any framing, are {@code values}. It is tried on the layouts of the side that sent it. */
    public static DeclaredFrame of(List<TimedByte> bytes, int[] values, List<Layout> layouts, int[] before) {
        List<Layout> whole = new ArrayList<>(1);
        List<Layout> damaged = new ArrayList<>(0);
        for (Layout layout : TimedByte.areSound(bytes) ? layouts : List.<Layout>of()) {
            Layout.Match match = layout.sender().overlaps(bytes.get(0).sender())
                    ? layout.match(values, values.length, true, before)
                    : null;
            if (match != null && match.size() == values.length && match.fit() != Layout.Fit.NO) {
                (match.fit() == Layout.Fit.WHOLE ? whole : damaged).add(layout);
            }
        }
        return new DeclaredFrame(bytes, values, whole.isEmpty() ? damaged : whole, !whole.isEmpty(), before, "");
    }

    /** A frame that fits these layouts, with the right checksum or not. */
    static DeclaredFrame fitting(
            List<TimedByte> bytes, int[] values, List<Layout> fits, boolean isSound, int[] before) {
        return new DeclaredFrame(bytes, values, fits, isSound, before, "");
    }

    /** Bytes that are no frame. {@code flaw} follows them in a message, as in "have no end". */
    public static DeclaredFrame flawed(List<TimedByte> bytes, String flaw) {
        return new DeclaredFrame(bytes, TimedByte.values(bytes), List.of(), false, Layout.NOTHING, flaw);
    }

    /** As they were on the wire, with any framing. */
    public List<TimedByte> bytes() {
        return bytes;
    }

    /** The layouts that they fit; several if only the context can tell, none if the frame is malformed. */
    public List<Layout> fits() {
        return fits;
    }

    /** Whether they fit with the right checksum. */
    public boolean isSound() {
        return isSound;
    }

    /** What is wrong with the framing; empty if nothing is. */
    public String flaw() {
        return flaw;
    }

    public long start() {
        return bytes.get(0).start();
    }

    public long end() {
        return bytes.get(bytes.size() - 1).end();
    }

    /** The bytes without framing. The caller must not change them. */
    public int[] values() {
        return values;
    }

    public String wrongChecksum(Layout layout) {
        return layout.wrongChecksum(values, before).orElseThrow();
    }

    /** The frame as a side's message, by one of the {@code likely} layouts if any fits. */
    public Optional<FrameContent> read(Side sender, List<Layout> likely) {
        Layout best = null;
        for (Layout layout : isSound ? fits : List.<Layout>of()) {
            if (layout.sender() == sender && (best == null || (likely.contains(layout) && !likely.contains(best)))) {
                best = layout;
            }
        }
        return best == null ? Optional.empty() : Optional.of(as(best));
    }

    /** A sound frame by one of the layouts that it fits. */
    public FrameContent as(Layout layout) {
        FrameContent content = decoded;
        if (content == null || !content.layout().equals(layout)) {
            content = layout.decode(values);
            decoded = content;
        }
        return content;
    }

    /** The first bytes in hex, or a line of text in quotes. */
    public String hex() {
        int[] wire = TimedByte.values(bytes);
        if (wire.length > (flaw.isEmpty() ? Long.BYTES : 3)
                && IntStream.of(wire)
                        .allMatch(value -> (value >= ' ' && value <= '~') || value == '\r' || value == '\n')) {
            return "'"
                    + new String(wire, 0, Math.min(wire.length, MOST_QUOTED))
                            .replace("\r", "\\r")
                            .replace("\n", "\\n") + (wire.length > MOST_QUOTED ? "...'" : "'");
        }
        return IntStream.of(wire).limit(MOST_SHOWN).mapToObj(Hex::digits).collect(Collectors.joining(" "))
                + (wire.length > MOST_SHOWN ? " ..." : "");
    }
}
