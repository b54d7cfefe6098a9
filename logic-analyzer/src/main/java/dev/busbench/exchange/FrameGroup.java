package dev.busbench.exchange;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frames from one request up to the next. */
final class FrameGroup<F extends BusFrame> {
    /** Null if the capture or damage hides it, or if there was none. */
    final @Nullable F request;

    final List<F> answers = new ArrayList<>(2);
    /** Replies that nothing called for. */
    final List<F> strays = new ArrayList<>(0);

    long until;
    boolean isOpenEnded;

    FrameGroup(@Nullable F request) {
        this.request = request;
    }

    int size() {
        return answers.size() + strays.size();
    }
}
