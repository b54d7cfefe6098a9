package dev.busbench.station.internal.results;

import java.time.Instant;
import java.util.List;

/**
 * A serial number's records in short, oldest first.
 *
 * @param isWhole false if the server could not be asked, so that only this station's are known
 */
public record BoardHistory(List<Entry> entries, boolean isWhole) {
    /** One record. */
    public record Entry(String id, String station, String profile, Instant started, Standing standing) {}
}
