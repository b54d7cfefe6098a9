package dev.busbench.profiles.declared;

import java.util.Map;
import java.util.Optional;

/**
 * What a file says of its emulated sides.
 *
 * @param answers by request
 * @param delay from a request to its reply
 * @param period from one of the master's requests to the next
 */
record Behaviour(Map<Layout, Message> answers, Optional<Long> delay, Optional<Long> period) {}
