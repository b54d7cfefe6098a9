package dev.busbench.detect.internal;

import java.util.List;

/**
 * What a capture holds. A channel with edges is in one of the three lists.
 *
 * @param buses those that the signal leaves no doubt about
 * @param unexplained the channels with edges that carry no known bus
 */
public record Detection(List<DetectedBus> buses, List<Unsure> doubts, List<String> unexplained) {
    /** Channels that may carry a bus, why that is not sure, and the readings that may be right. */
    public record Unsure(List<String> channels, String reason, List<DetectedBus> candidates) {}
}
