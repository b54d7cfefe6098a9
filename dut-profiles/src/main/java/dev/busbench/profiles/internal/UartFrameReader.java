package dev.busbench.profiles.internal;

import dev.busbench.decode.UartFormat;
import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds UART characters until a subclass, looking ahead, can tell where the first frame among them ends. */
public abstract class UartFrameReader {
    protected final List<UartCharacter> held = new ArrayList<>();
    private final Judging judging;
    private final ExchangeTracker<?> tracker;
    private final int longestFrame;
    private long idleSince;
    private boolean hasBegun;
    private boolean inStep;
    private int lines;

    protected UartFrameReader(Judging judging, ExchangeTracker<?> tracker, int longestFrame) {
        this.judging = judging;
        this.tracker = tracker;
        this.longestFrame = longestFrame;
    }

    /** Makes a receiver that draws the characters of a line, and hands them to this reader. */
    public final UartReceiver receiver(String line, UartFormat format) {
        lines++;
        return CharacterFormat.receiver(judging, line, format, new UartReceiver.Listener() {
            @Override
            public void character(UartCharacter character) {
                if (judging.wantsAnnotations()) {
                    String text = Hex.digits(character.value());
                    judging.annotate(new Annotation(
                            lines > 1 ? line + " bytes" : "bytes",
                            character.start(),
                            character.end(),
                            text,
                            !CharacterFormat.isSound(character)));
                }
                add(line, character);
            }

            @Override
            public void lineBreak(long start, long end) {
                inStep |= breakProvesStep();
                add(line, new UartCharacter(start, end, 0, Set.of(UartCharacter.Flaw.FRAMING), 0, 0));
            }
        });
    }

    /** Hears of each edge. The first begins the stretch, for the tracker too. */
    public final void beginOnce(long time) {
        if (!hasBegun) {
            hasBegun = true;
            idleSince = time;
            tracker.begin(time);
        }
    }

    public final boolean hasBegun() {
        return hasBegun;
    }

    /** Holds the next character, and takes the frames that need wait no longer. */
    protected abstract void add(String line, UartCharacter character);

    /** Whether the damaged characters at the front surely begin a frame, after so long a silence. */
    protected abstract boolean opensFrame(long quiet);

    /** Hands on a frame. The list is reused afterwards. */
    protected abstract void emit(List<UartCharacter> own, long quiet, boolean isSound);

    /** Asked at each break: whether damage is to be judged from here on. */
    protected boolean breakProvesStep() {
        return false;
    }

    protected final boolean isFull() {
        return held.size() >= 3 * longestFrame;
    }

    protected final long idleBefore(int index) {
        return index == held.size()
                ? Long.MAX_VALUE
                : held.get(index).start() - held.get(index - 1).end();
    }

    /** The values of these characters, or null if one is damaged or yet to come. */
    protected final int @Nullable [] soundBytes(int from, int size) {
        if (from + size > held.size()) {
            return null;
        }
        int[] bytes = new int[size];
        for (int i = 0; i < size; i++) {
            if (!CharacterFormat.isSound(held.get(from + i))) {
                return null;
            }
            bytes[i] = held.get(from + i).value();
        }
        return bytes;
    }

    /** Takes the first characters as one frame. */
    protected final void take(int size, boolean isSound) {
        List<UartCharacter> own = held.subList(0, size);
        long start = own.get(0).start();
        long end = own.get(size - 1).end();
        // The capture may open inside a frame, whose tail must not be taken for a damaged one.
        inStep |= isSound || opensFrame(start - idleSince);
        if (inStep) {
            emit(own, start - idleSince, isSound);
        } else {
            tracker.passedOver(start, end, size, longestFrame);
        }
        idleSince = end;
        own.clear();
    }
}
