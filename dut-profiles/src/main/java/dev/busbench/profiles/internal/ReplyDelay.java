package dev.busbench.profiles.internal;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.random.RandomGenerator;

/** How long a slave model takes to react. An emulated device varies as a real one does; the harness only if asked to. */
@FunctionalInterface
public interface ReplyDelay {
    /** {@code margin} knows it by name, as the one parameter that it can sweep against a master. */
    Setting<Long> JITTER =
            Setting.duration("reply-jitter", "0", "the harness's slaves answer up to this much later, at random");

    /** That of emulated slaves under test: anywhere in the span. */
    ReplyDelay OF_DEVICE = (random, least, span) -> least + random.nextLong(span);

    /** The next delay of a model that usually takes from {@code least} to less than {@code span} more. */
    long next(RandomGenerator random, long least, long span);

    /** That of the slaves which the harness plays: the middle of the span, plus {@code reply-jitter}. */
    static ReplyDelay ofHarness(Settings settings) {
        long jitter = settings.get(JITTER);
        return (random, least, span) -> least + span / 2 + (jitter == 0 ? 0 : random.nextLong(jitter));
    }
}
