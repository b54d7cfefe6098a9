package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.Request;

/** Hears the bus in the order in which things began. */
interface BusListener {
    /** Nothing but what was reported happened before this time. */
    default void advanceTo(long time) {}

    /** A valid frame from the master. */
    default void request(AsicFrame frame, Request request) {}

    /** A frame from a peripheral, valid or not. */
    default void answer(AsicFrame frame) {}

    /** What the master sent up to this time is not known: the capture began, or a request was broken. */
    default void blindUntil(long time) {}
}
