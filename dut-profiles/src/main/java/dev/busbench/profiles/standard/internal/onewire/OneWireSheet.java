package dev.busbench.profiles.standard.internal.onewire;

import dev.busbench.decode.internal.onewire.OneWireDecoder;
import dev.busbench.input.Setting;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.standard.internal.Bound;
import dev.busbench.profiles.standard.internal.Datasheet;
import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;

/** The line, parameters, rules and faults of {@code onewire}. */
final class OneWireSheet {
    static final Line DQ = Line.of("dq", Side.BOTH, "the bus").openDrain();
    static final Datasheet SHEET = new Datasheet();
    private static final String SOURCE = "Book of iButton Standards";

    static final Setting<Boolean> OVERDRIVE = SHEET.parameter(
            OneWireDecoder.OVERDRIVE, "false", "whether the bus is in overdrive when the capture starts");
    static final Setting<Boolean> MAY_BE_EMPTY = SHEET.parameter(
            Setting.flag("may-be-empty", false, "whether a reset may go unanswered, as on a key reader"));
    static final Setting<Long> STUCK = SHEET.parameter(
            Setting.period("stuck", "100ms", "how long the bus may be low").assumed());

    static final Times STANDARD = new Times(
            figure("t-rstl", Side.MASTER, "a reset's low time", Bound.LEAST, "480us"),
            figure("t-rsth", Side.MASTER, "the time from a reset to the first slot", Bound.LEAST, "480us"),
            figure("t-pdh", Side.SLAVES, "the wait before a presence pulse", Bound.RANGE, "15us..60us"),
            figure("t-pdl", Side.SLAVES, "a presence pulse", Bound.RANGE, "60us..240us"),
            figure("t-slot", Side.MASTER, "the time from one slot to the next", Bound.LEAST, "61us"),
            figure("t-rec", Side.MASTER, "the high time before a slot", Bound.LEAST, "1us"),
            figure("t-low1", Side.MASTER, "the low time of a 1", Bound.RANGE, "1us..15us"),
            figure("t-low0", Side.MASTER, "the low time of a written 0", Bound.RANGE, "60us..120us"));
    static final Times FAST = new Times(
            figure("t-rstl-od", Side.MASTER, "a reset's low time in overdrive", Bound.RANGE, "48us..80us"),
            figure(
                    "t-rsth-od",
                    Side.MASTER,
                    "the time from a reset to the first slot in overdrive",
                    Bound.LEAST,
                    "48us"),
            figure("t-pdh-od", Side.SLAVES, "the wait before a presence pulse in overdrive", Bound.RANGE, "2us..6us"),
            figure("t-pdl-od", Side.SLAVES, "a presence pulse in overdrive", Bound.RANGE, "8us..24us"),
            figure("t-slot-od", Side.MASTER, "the time from one slot to the next in overdrive", Bound.LEAST, "7us"),
            figure("t-rec-od", Side.MASTER, "the high time before a slot in overdrive", Bound.LEAST, "1us"),
            figure("t-low1-od", Side.MASTER, "the low time of a 1 in overdrive", Bound.RANGE, "1us..2us"),
            figure("t-low0-od", Side.MASTER, "the low time of a written 0 in overdrive", Bound.RANGE, "6us..16us"));

    static final Rule PRESENCE = SHEET.rule("presence", Side.SLAVES, "a presence pulse answers each reset", SOURCE);
    static final Rule ROM_CRC =
            SHEET.rule("rom-crc", Side.BOTH, "each ROM that is read, named or found has a right CRC", SOURCE);
    static final Rule NOT_STUCK = SHEET.rule("not-stuck", Side.BOTH, "the bus comes back to its idle level", SOURCE);

    static final Fault NO_PRESENCE = SHEET.fault("no-presence", "no device answers a reset", PRESENCE);
    static final Fault WRONG_CRC = SHEET.fault("wrong-rom-crc", "a bit of the ROM is inverted", ROM_CRC);
    static final Fault DQ_STUCK = SHEET.fault("dq-stuck", "the bus stays low in the end", NOT_STUCK);

    /** The figures of one speed. */
    record Times(
            Figure resetLow,
            Figure resetHigh,
            Figure presenceWait,
            Figure presence,
            Figure slot,
            Figure recovery,
            Figure one,
            Figure zero) {}

    private OneWireSheet() {}

    private static Figure figure(String id, Side side, String what, Bound bound, String limit) {
        return SHEET.figure(id, side, what, SOURCE).limit(bound, limit);
    }
}
