package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.decode.internal.spi.SpiDecoder;
import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.standard.internal.Bound;
import dev.busbench.profiles.standard.internal.Datasheet;
import dev.busbench.profiles.standard.internal.Dimension;
import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.Map;

/** The lines, parameters, rules and faults of {@code spi}. The bus has no standard, so every limit is the user's. */
final class SpiSheet {
    static final Line CLK = Line.of("clk", Side.MASTER, "clock");
    static final Line MOSI =
            Line.of("mosi", Side.MASTER, "data from the master").optional();
    static final Line MISO = Line.of("miso", Side.SLAVES, "data from the slave").optional();
    static final Line CS = Line.of("cs", Side.MASTER, "select").optional();
    static final List<Line> LINES = List.of(CLK, MOSI, MISO, CS);
    static final Datasheet SHEET = new Datasheet();
    private static final String SLAVES = "the slave's datasheet";
    private static final String MASTERS = "the master's datasheet";

    static final Setting<Integer> CPOL = SHEET.parameter(SpiDecoder.CPOL, "0", "the clock's idle level: 0 or 1");
    static final Setting<Integer> CPHA =
            SHEET.parameter(SpiDecoder.CPHA, "0", "0 samples on a pulse's first edge, 1 on its second");
    static final Setting<Integer> BITS = SHEET.parameter(SpiDecoder.BITS, "8", "bits in a word");
    static final Setting<ShiftOrder> ORDER =
            SHEET.parameter(SpiDecoder.ORDER, "msb", "the bit sent first, for the labels: msb or lsb");
    static final Setting<LogicLevel> CS_ACTIVE =
            SHEET.parameter(SpiDecoder.CS_ACTIVE, "low", "the level that selects: low or high");

    static final Figure F_CLK = SHEET.figure("f-clk", Side.MASTER, "the clock's rate", SLAVES)
            .in(Dimension.RATE)
            .open(Bound.MOST, "1MHz");
    static final Figure T_HIGH = least("t-high", "the clock's high time");
    static final Figure T_LOW = least("t-low", "the clock's low time");
    static final Figure T_SU = least("t-su", "the set-up time of MOSI");
    static final Figure T_HD = least("t-hd", "the hold time of MOSI");
    static final Figure T_SU_MISO = SHEET.figure("t-su-miso", Side.SLAVES, "the set-up time of MISO", MASTERS)
            .open(Bound.LEAST, "200ns");
    static final Figure T_HD_MISO = SHEET.figure("t-hd-miso", Side.SLAVES, "the hold time of MISO", MASTERS)
            .open(Bound.LEAST, "200ns");
    static final Figure T_LEAD = least("t-lead", "the time from select to the first clock edge");
    static final Figure T_LAG = least("t-lag", "the time from the last clock edge to deselect");
    static final Figure T_IDLE = least("t-idle", "the time between two selects");

    static final Rule WHOLE_WORDS = SHEET.rule("whole-words", Side.MASTER, "a select holds whole words", SLAVES);
    static final Rule CLOCK_IDLE =
            SHEET.rule("clock-idle", Side.MASTER, "the clock is at its idle level when a select begins", SLAVES);

    static final Fault LOST_BIT = SHEET.fault("lost-bit", "the master deselects a bit early", WHOLE_WORDS);
    static final Fault WRONG_IDLE =
            SHEET.fault("wrong-idle-level", "the clock rests at its other level", CLOCK_IDLE, Map.of("cpol", "1"));

    private SpiSheet() {}

    private static Figure least(String id, String what) {
        return SHEET.figure(id, Side.MASTER, what, SLAVES).open(Bound.LEAST, "200ns");
    }

    static SpiFormat format(Settings settings) {
        return new SpiFormat(settings.get(CPOL) == 1, settings.get(CPHA) == 1, settings.get(BITS), settings.get(ORDER));
    }
}
