package dev.busbench.profiles.declared.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Cuts bytes into frames, for the monitor and the models alike. A frame ends as soon as it fits one layout and can grow
 * into no other. Bytes that fit none run up to a pause, or to the next frame that cannot be mistaken.
 */
public final class Framer {
    private final List<Layout> layouts;
    private final List<Layout> distinct;
    private final Consumer<DeclaredFrame> frames;
    private final Consumer<DeclaredFrame> passedOver;
    private final List<TimedByte> stray = new ArrayList<>();
    private final List<TimedByte> held = new ArrayList<>();
    private final int[] values = new int[Layout.LONGEST + 1];
    private boolean inStep;

    private Framer(
            List<Layout> layouts, boolean inStep, Consumer<DeclaredFrame> frames, Consumer<DeclaredFrame> passedOver) {
        this.passedOver = passedOver;
        this.layouts = layouts;
        this.distinct = layouts.stream().filter(Layout::isDistinct).toList();
        this.inStep = inStep;
        this.frames = frames;
    }

    /** For bytes that begin with a frame. */
    public static Framer inStep(List<Layout> layouts, Consumer<DeclaredFrame> frames) {
        return new Framer(layouts, true, frames, frames);
    }

    /** For bytes that may begin anywhere. What comes before the first sure start of a frame is {@code passedOver}. */
    public static Framer outOfStep(
            List<Layout> layouts, Consumer<DeclaredFrame> frames, Consumer<DeclaredFrame> passedOver) {
        return new Framer(layouts, false, frames, passedOver);
    }

    public void add(TimedByte next) {
        values[held.size()] = next.value();
        held.add(next);
        cut(held.size() > Layout.LONGEST);
    }

    /** The frame is over, and the next byte opens one. */
    public void close() {
        cut(true);
        flushStray();
        inStep = true;
    }

    /** The start of the bytes that are in no frame yet; {@link Long#MAX_VALUE} if there are none. */
    public long busySince() {
        List<TimedByte> oldest = stray.isEmpty() ? held : stray;
        return oldest.isEmpty() ? Long.MAX_VALUE : oldest.get(0).start();
    }

    private void cut(boolean isClosed) {
        while (!held.isEmpty()) {
            List<Layout.Match> matches =
                    matches(inStep && stray.isEmpty() ? layouts : distinct, held, values, isClosed);
            if (!isClosed && matches.stream().anyMatch(match -> match.fit() == Layout.Fit.OPEN)) {
                return;
            }
            int size = matches.stream()
                    .filter(match -> match.fit() == Layout.Fit.WHOLE && isSound(held.subList(0, match.size())))
                    .mapToInt(Layout.Match::size)
                    .max()
                    .orElse(0);
            if (size == 0) {
                stray.addAll(take(1));
                if (stray.size() >= Layout.LONGEST) {
                    flushStray();
                }
            } else {
                flushStray();
                inStep = true;
                frames.accept(new DeclaredFrame(take(size), fitting(matches, Layout.Fit.WHOLE, size), true));
            }
        }
    }

    private List<TimedByte> take(int count) {
        List<TimedByte> taken = List.copyOf(held.subList(0, count));
        held.subList(0, count).clear();
        System.arraycopy(values, count, values, 0, held.size());
        return taken;
    }

    private void flushStray() {
        List<TimedByte> bytes = List.copyOf(stray);
        stray.clear();
        if (!bytes.isEmpty()) {
            int[] own = bytes.stream().mapToInt(TimedByte::value).toArray();
            List<Layout.Match> matches = isSound(bytes) ? matches(layouts, bytes, own, true) : List.of();
            (inStep ? frames : passedOver)
                    .accept(new DeclaredFrame(bytes, fitting(matches, Layout.Fit.BAD_CHECKSUM, own.length), false));
        }
    }

    private static List<Layout.Match> matches(List<Layout> tried, List<TimedByte> bytes, int[] own, boolean isClosed) {
        List<Layout.Match> matches = new ArrayList<>();
        for (Layout layout : tried) {
            if (layout.sender().overlaps(bytes.get(0).sender())) {
                matches.add(layout.match(own, bytes.size(), isClosed));
            }
        }
        return matches;
    }

    private static List<Layout> fitting(List<Layout.Match> matches, Layout.Fit fit, int size) {
        return matches.stream()
                .filter(match -> match.fit() == fit && match.size() == size)
                .map(Layout.Match::layout)
                .toList();
    }

    private static boolean isSound(List<TimedByte> bytes) {
        return bytes.stream().allMatch(TimedByte::isSound);
    }
}
