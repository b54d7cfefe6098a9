package dev.busbench.profiles.greenhouse;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Side;
import dev.busbench.trace.Note;

/** The harness is about to send an address and its data. On one shared wire nothing else tells who is speaking. */
record HarnessSends(Side side, int slave, int data) implements Note {
    @Override
    public String text() {
        return (side == Side.MASTER ? "call " : "answer ") + GreenhouseCodec.text(GreenhouseCodec.address(slave)) + " "
                + Hex.digits(data);
    }
}
