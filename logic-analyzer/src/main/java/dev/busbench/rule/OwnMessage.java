package dev.busbench.rule;

import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** The harness's port sent a message between these times. On one wire, nothing else tells it from what the port heard. */
@API(status = API.Status.INTERNAL)
public record OwnMessage(long start, long end) implements Note {
    /** None, as the waveform shows the message itself. */
    @Override
    public String text() {
        return "";
    }
}
