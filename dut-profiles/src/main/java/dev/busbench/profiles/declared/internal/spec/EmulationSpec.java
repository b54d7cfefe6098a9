package dev.busbench.profiles.declared.internal.spec;

import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.Layout;
import java.util.Map;
import java.util.Optional;

/**
 * What a file says of its emulated sides.
 *
 * @param answers by request, and each message's values by its own layout
 * @param delay from a request to its reply
 * @param period from one of the master's requests to the next, or between messages that have no rule for that
 */
public record EmulationSpec(Map<Layout, FrameContent> answers, Optional<Long> delay, Optional<Long> period) {}
