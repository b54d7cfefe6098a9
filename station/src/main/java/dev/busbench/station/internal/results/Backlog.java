package dev.busbench.station.internal.results;

/**
 * The records that a station has stored and its server has not.
 *
 * @param cause why the last try to send one failed; empty if it did not
 */
public record Backlog(long records, String cause) {
    /** Nothing waits. */
    public static final Backlog NONE = new Backlog(0, "");

    /** One line for people; empty if nothing waits. */
    public String describe() {
        if (records == 0) {
            return "";
        }
        return records + (records == 1 ? " record waits" : " records wait") + " for the server"
                + cause.lines().findFirst().map(why -> ": " + why).orElse("");
    }
}
