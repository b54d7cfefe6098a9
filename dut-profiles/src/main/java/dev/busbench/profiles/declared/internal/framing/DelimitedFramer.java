package dev.busbench.profiles.declared.internal.framing;

import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameCutter;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts bytes at their delimiters. A damaged frame costs only itself, even if the damage hit its end. */
final class DelimitedFramer implements FrameCutter {
    /** A receiver that has got this many characters right in a row is in step with them. */
    private static final int SURE_RUN = 4;

    /** So many evenly spaced characters, from a delimiter to an end, are a frame even if they fit nothing. */
    private static final int EVEN_RUN = 8;

    /** How far before an end a frame is looked for, unless a pause shows its start. That bounds what noise can cost. */
    private static final int MOST_SEARCHED = 512;

    private final Delimiting delimiting;
    private final int longest;
    private final int widest;
    private final List<Layout> layouts;
    private final Consumer<DeclaredFrame> frames;
    private final Consumer<DeclaredFrame> passedOver;
    private final BitSet pauses = new BitSet();
    private List<TimedByte> held = new ArrayList<>();

    /** A flag that has ended no frame, and so opens the next. */
    private @Nullable TimedByte opening;

    /** Whether the byte before those that are held was an end. */
    private boolean followsEnd;

    private final Pace pace = new Pace();
    private int soundRun;
    private boolean inStep;
    private boolean isOverlong;

    /** Until a pause or a good frame, the UART may be reading data bits as start bits, and so make up an end. */
    private boolean areBytesSure;

    DelimitedFramer(
            Delimiting delimiting,
            int longest,
            List<Layout> layouts,
            Consumer<DeclaredFrame> frames,
            Consumer<DeclaredFrame> passedOver) {
        this.delimiting = delimiting;
        this.longest = longest;
        this.widest = delimiting.widest(longest);
        this.layouts = layouts;
        this.frames = frames;
        this.passedOver = passedOver;
    }

    @Override
    public void add(TimedByte next) {
        soundRun = next.isSound() ? Math.min(SURE_RUN, soundRun + 1) : 0;
        pace.add(next);
        if (next.isSound() && delimiting.isStart(next.value())) {
            boolean isSure = soundRun == SURE_RUN;
            inStep = inStep || lacksOnlyItsEnd();
            breakOff("have no end before the next start");
            inStep |= isSure;
        }
        held.add(next);
        if (next.isSound() && delimiting.isEnd(next.value())) {
            inStep |= isEvenFromItsOpening();
            ended();
            inStep |= soundRun == SURE_RUN;
            followsEnd = true;
        } else if (held.size() >= widest) {
            // No cut explains this, so it counts even out of step.
            inStep = true;
            isOverlong = false;
            breakOff(tooLong());
            isOverlong = true;
        }
    }

    /** A UART that finds the true start bits again changes its pace, so it cannot have done so within such a frame. */
    private boolean isEvenFromItsOpening() {
        boolean hasStart = delimiting.isStart(held.get(0).value());
        return (hasStart || followsEnd) && pace.run() >= Math.max(EVEN_RUN, held.size() + (hasStart ? 0 : 1));
    }

    /** Whether a checksum shows the held bytes to be a whole line, which no cut explains. */
    private boolean lacksOnlyItsEnd() {
        int[] wire = TimedByte.values(held);
        int[] ended = Arrays.copyOf(wire, wire.length + 1);
        ended[wire.length] = '\r';
        return !held.isEmpty()
                && Stream.of(wire, ended)
                        .map(delimiting::unwrap)
                        .filter(Objects::nonNull)
                        .map(frame -> DeclaredFrame.of(held, frame, layouts, Layout.NOTHING))
                        .anyMatch(
                                frame -> frame.isSound() && frame.fits().get(0).hasChecksum());
    }

    private String tooLong() {
        return "have no end within " + longest + " bytes";
    }

    @Override
    public void pause() {
        pauses.set(held.size());
        areBytesSure = true;
        opening = held.isEmpty() ? null : opening;
        soundRun = SURE_RUN;
    }

    @Override
    public void close() {
        breakOff("break off with no end");
        opening = null;
        inStep = true;
        areBytesSure = true;
    }

    @Override
    public long busySince() {
        return held.isEmpty() ? Long.MAX_VALUE : held.get(0).start();
    }

    private void breakOff(String flaw) {
        if (!held.isEmpty()) {
            emit(DeclaredFrame.flawed(take(), flaw));
        }
        isOverlong = false;
    }

    private List<TimedByte> take() {
        // Without a start to wait for, a burst after a pause is taken for a frame. Bytes that trickle may be a frame's
        // tail.
        int within = pauses.nextSetBit(1);
        inStep |= !delimiting.hasStart() && pauses.get(0) && (within < 0 || within >= held.size());
        List<TimedByte> bytes = held;
        held = new ArrayList<>(Math.min(bytes.size() + 1, Byte.MAX_VALUE));
        pauses.clear();
        followsEnd = false;
        return bytes;
    }

    private void ended() {
        List<TimedByte> body = held.subList(0, held.size() - 1);
        if (body.size() < 2 && TimedByte.areSound(body) && delimiting.isFill(TimedByte.values(body))) {
            opening = delimiting.isOpenedByEnd() && !isOverlong ? held.get(0) : null;
            take();
        } else {
            DeclaredFrame whole = read(held, opening);
            Optional<DeclaredFrame> last = whole.isSound() ? Optional.empty() : lastFrame();
            List<TimedByte> bytes = take();
            last.ifPresent(frame -> emit(DeclaredFrame.flawed(
                    bytes.subList(0, bytes.size() - frame.bytes().size()), "have no end before the next frame")));
            emit(last.orElse(whole));
        }
        isOverlong = false;
    }

    /** A sound frame at the end of damaged bytes, whose own end may be what was damaged. */
    private Optional<DeclaredFrame> lastFrame() {
        for (int from = 1; from < held.size() - 1 && !delimiting.hasStart(); from++) {
            if (pauses.get(from) || held.size() - from <= MOST_SEARCHED) {
                DeclaredFrame frame = read(held.subList(from, held.size()), null);
                if (frame.isSound()
                        && frame.fits().stream()
                                .anyMatch(pauses.get(from) ? Layout::hasChecksum : Layout::isDistinct)) {
                    return Optional.of(frame);
                }
            }
        }
        return Optional.empty();
    }

    private DeclaredFrame read(List<TimedByte> bytes, @Nullable TimedByte flag) {
        int[] frame = delimiting.unwrap(TimedByte.values(bytes.subList(0, bytes.size() - 1)));
        List<TimedByte> all = bytes;
        if (flag != null) {
            all = new ArrayList<>(bytes);
            all.add(0, flag);
        }
        if (frame == null || frame.length > longest) {
            return DeclaredFrame.flawed(all, frame == null ? delimiting.flaw() : tooLong());
        }
        return DeclaredFrame.of(all, frame, layouts, Layout.NOTHING);
    }

    /** Out of step, only a checksum shows that a frame is not the tail of a longer one. */
    private void emit(DeclaredFrame frame) {
        opening = null;
        if (isOverlong && !frame.isSound()) {
            return;
        }
        inStep |=
                frame.isSound() && (delimiting.hasStart() || frame.fits().get(0).hasChecksum());
        inStep |= delimiting.hasStart() && !frame.fits().isEmpty();
        areBytesSure |= frame.isSound();
        (inStep && (areBytesSure || TimedByte.areSound(frame.bytes())) ? frames : passedOver).accept(frame);
    }
}
