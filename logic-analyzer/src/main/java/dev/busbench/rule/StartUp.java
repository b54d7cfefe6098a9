package dev.busbench.rule;

import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** Opens or closes the time in which a board starts. What its lines do then is shown, but not judged. */
@API(status = API.Status.INTERNAL)
public record StartUp(boolean opens) implements Note {
    @Override
    public String text() {
        return opens ? "start-up, not judged" : "end of start-up";
    }
}
