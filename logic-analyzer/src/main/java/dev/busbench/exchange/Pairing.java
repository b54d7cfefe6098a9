package dev.busbench.exchange;

import dev.busbench.rule.Side;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts frames into groups, given whose turn it is at the first. It judges nothing, so that it can be run on trial. */
final class Pairing<F extends BusFrame> {
    /** This bound keeps memory constant when a device babbles. */
    private static final int MOST_IN_GROUP = 64;

    private final Dialect<F> dialect;
    private final long window;
    private final Consumer<FrameGroup<F>> groups;
    private @Nullable FrameGroup<F> open;
    private long quietSince;

    Pairing(Dialect<F> dialect, long window, Consumer<FrameGroup<F>> groups) {
        this.dialect = dialect;
        this.window = window;
        this.groups = groups;
    }

    /** The request that has had no reply yet. */
    @Nullable
    F awaited() {
        return open != null && open.answers.isEmpty() ? open.request : null;
    }

    /** Whether a frame goes on with the open exchange. */
    boolean continues(F frame, Side sender) {
        FrameGroup<F> group = open;
        if (group == null || sender == Side.MASTER || !group.strays.isEmpty()) {
            return false;
        }
        boolean isInTime = frame.start() - quietSince <= window;
        F request = awaited();
        return request != null
                ? sender == Side.SLAVES || dialect.mayAnswer(request, frame, isInTime)
                : dialect.follows(group.answers, frame, isInTime);
    }

    void add(F frame, Side sender) {
        if (open != null && open.size() == MOST_IN_GROUP) {
            close(frame.start(), false);
        }
        FrameGroup<F> group = open;
        if (group != null && continues(frame, sender)) {
            group.answers.add(frame);
        } else if (sender == Side.SLAVES) {
            (group != null ? group : begin(null, frame)).strays.add(frame);
        } else {
            begin(frame, frame);
        }
        quietSince = frame.end();
    }

    /** Adds the reply to a request that is not known. */
    void addOrphan(F frame) {
        begin(null, frame).answers.add(frame);
        quietSince = frame.end();
    }

    void close(long until, boolean isOpenEnded) {
        FrameGroup<F> group = open;
        if (group != null) {
            open = null;
            group.until = until;
            group.isOpenEnded = isOpenEnded;
            groups.accept(group);
        }
    }

    private FrameGroup<F> begin(@Nullable F request, F first) {
        close(first.start(), false);
        FrameGroup<F> group = new FrameGroup<>(request);
        open = group;
        return group;
    }
}
