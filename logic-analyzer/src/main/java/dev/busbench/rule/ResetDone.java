package dev.busbench.rule;

import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** Within a start-up, the bench has reset the board. What came before may be the work of its earlier life. */
@API(status = API.Status.INTERNAL)
public record ResetDone() implements Note {
    @Override
    public String text() {
        return "reset";
    }
}
