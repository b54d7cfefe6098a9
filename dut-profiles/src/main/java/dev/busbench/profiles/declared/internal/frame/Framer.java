package dev.busbench.profiles.declared.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Cuts bytes that have no delimiters. A frame ends as soon as it fits one layout and can grow
 * into no other. Bytes that fit none run up to a pause, or to the next frame that cannot be mistaken.
 */
public final class Framer implements FrameCutter {
    private final List<Layout> layouts;
    private final List<Layout> distinct;
    private final Consumer<DeclaredFrame> frames;
    private final Consumer<DeclaredFrame> passedOver;
    private final List<TimedByte> stray = new ArrayList<>();
    private final List<TimedByte> held = new ArrayList<>();
    private final int[] values = new int[Layout.LONGEST + 1];

    /** How the held bytes fit each layout that they still may. */
    private final List<Layout.Match> matches = new ArrayList<>();

    private int[] before = Layout.NOTHING;
    private boolean isMatching;
    private boolean inStep;

    /** The bytes may begin anywhere. What comes before the first sure start of a frame is {@code passedOver}. */
    public Framer(List<Layout> layouts, Consumer<DeclaredFrame> frames, Consumer<DeclaredFrame> passedOver) {
        this.passedOver = passedOver;
        this.layouts = layouts;
        this.distinct = layouts.stream().filter(Layout::isDistinct).toList();

        this.frames = frames;
    }

    @Override
    public void add(TimedByte next) {
        values[held.size()] = next.value();
        held.add(next);
        cut(held.size() > Layout.LONGEST);
    }

    @Override
    public void covering(int[] bytes) {
        before = bytes;
    }

    @Override
    public void pause() {
        close();
    }

    @Override
    public void close() {
        cut(true);
        flushStray();
        inStep = true;
    }

    @Override
    public long busySince() {
        List<TimedByte> oldest = stray.isEmpty() ? held : stray;
        return oldest.isEmpty() ? Long.MAX_VALUE : oldest.get(0).start();
    }

    private void cut(boolean isClosed) {
        while (!held.isEmpty() && !isOpen(isClosed)) {
            int size = 0;
            for (Layout.Match match : matches) {
                if (match.fit() == Layout.Fit.WHOLE
                        && match.size() > size
                        && TimedByte.areSound(held.subList(0, match.size()))) {
                    size = match.size();
                }
            }
            if (size == 0) {
                stray.addAll(take(1));
                if (stray.size() >= Layout.LONGEST) {
                    flushStray();
                }
            } else {
                flushStray();
                inStep = true;
                List<Layout> fits = fitting(matches, Layout.Fit.WHOLE, size);
                int[] own = Arrays.copyOf(values, size);
                frames.accept(DeclaredFrame.fitting(take(size), own, fits, true, before));
            }
        }
    }

    /** Brings the matches up to date. Returns whether one of them needs more bytes. */
    private boolean isOpen(boolean isClosed) {
        if (!isMatching) {
            isMatching = true;
            matches.clear();
            for (Layout layout : inStep && stray.isEmpty() ? layouts : distinct) {
                if (layout.sender().overlaps(held.get(0).sender())) {
                    matches.add(new Layout.Match(layout, Layout.Fit.OPEN, 0));
                }
            }
        }
        boolean isOpen = false;
        for (int i = 0; i < matches.size(); i++) {
            if (matches.get(i).fit() == Layout.Fit.OPEN) {
                Layout.Match match = matches.get(i).layout().match(values, held.size(), isClosed, before);
                matches.set(i, match);
                isOpen |= match.fit() == Layout.Fit.OPEN;
            }
        }
        return isOpen;
    }

    private List<TimedByte> take(int count) {
        List<TimedByte> taken = new ArrayList<>(held.subList(0, count));
        held.subList(0, count).clear();
        System.arraycopy(values, count, values, 0, held.size());
        isMatching = false;
        return taken;
    }

    private void flushStray() {
        if (stray.isEmpty()) {
            return;
        }
        List<TimedByte> bytes = List.copyOf(stray);
        stray.clear();
        int[] own = TimedByte.values(bytes);
        List<Layout.Match> tried = layouts.stream()
                .filter(layout -> TimedByte.areSound(bytes)
                        && layout.sender().overlaps(bytes.get(0).sender()))
                .map(layout -> layout.match(own, own.length, true, before))
                .toList();
        (inStep ? frames : passedOver)
                .accept(DeclaredFrame.fitting(
                        bytes, own, fitting(tried, Layout.Fit.BAD_CHECKSUM, own.length), false, before));
    }

    private static List<Layout> fitting(List<Layout.Match> matches, Layout.Fit fit, int size) {
        List<Layout> fits = new ArrayList<>(1);
        for (Layout.Match match : matches) {
            if (match.fit() == fit && match.size() == size) {
                fits.add(match.layout());
            }
        }
        return fits;
    }
}
