package dev.busbench.profiles.greenhouse;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Side;
import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** The harness is about to send an address and its data. On one shared wire nothing else tells who is speaking. */
@API(status = API.Status.INTERNAL)
public record GreenhouseNote(Side side, int slave, int data) implements Note {
    @Override
    public String text() {
        return (side == Side.MASTER ? "call " : "answer ") + GreenhouseCodec.text(GreenhouseCodec.address(slave)) + " "
                + Hex.digits(data);
    }
}
