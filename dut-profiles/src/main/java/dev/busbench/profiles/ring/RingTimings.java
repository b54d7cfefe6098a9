package dev.busbench.profiles.ring;

import dev.busbench.rule.Judgement;

/** The names of the scan's figures in a {@link Judgement}. */
public final class RingTimings {
    /** The gaps of one scan added up, one for each byte. */
    public static final String SCAN_GAPS = "gaps of a scan";

    /** From a scan's first clock edge to its last. */
    public static final String SCAN_TIME = "scan time";

    private RingTimings() {}
}
