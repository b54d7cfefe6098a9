package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Values;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.standard.internal.Bound;
import dev.busbench.profiles.standard.internal.Datasheet;
import dev.busbench.profiles.standard.internal.Dimension;
import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.OptionalDouble;

/** The lines, parameters, rules and faults of {@code i2c}. */
final class I2cSheet {
    static final Line SCL = Line.of("scl", Side.MASTER, "clock").openDrain();
    static final Line SDA = Line.of("sda", Side.BOTH, "data").openDrain();
    static final Datasheet SHEET = new Datasheet();
    private static final String TABLE = "UM10204, 6.1";

    static final Setting<I2cMode> MODE = SHEET.parameter(
            Setting.choice("mode", I2cMode.AUTO, "standard, fast, fast-plus, or auto by the usual clock rate"));

    static final Figure F_SCL = SHEET.figure("f-scl", Side.MASTER, "the rate of SCL", TABLE)
            .in(Dimension.RATE)
            .needing("mode", "standard")
            .limit(Bound.MOST, MODE, I2cMode.row("100kHz", "400kHz", "1MHz"));
    static final Figure T_LOW = least("t-low", Side.MASTER, "the low time of SCL", "4.7us", "1.3us", "0.5us");
    static final Figure T_HIGH = least("t-high", Side.MASTER, "the high time of SCL", "4us", "0.6us", "0.26us");
    static final Figure T_HD_STA = least("t-hd-sta", Side.MASTER, "the hold time of a start", "4us", "0.6us", "0.26us");
    static final Figure T_SU_STA =
            least("t-su-sta", Side.MASTER, "the set-up time of a repeated start", "4.7us", "0.6us", "0.26us");
    static final Figure T_SU_DAT = least("t-su-dat", Side.BOTH, "the set-up time of SDA", "250ns", "100ns", "50ns");
    static final Figure T_SU_STO =
            least("t-su-sto", Side.MASTER, "the set-up time of a stop", "4us", "0.6us", "0.26us");
    static final Figure T_BUF =
            least("t-buf", Side.MASTER, "the time from a stop to a start", "4.7us", "1.3us", "0.5us");
    static final Figure T_R = SHEET.figure("t-r", Side.BOTH, "the rise time", TABLE)
            .analog()
            .limit(Bound.MOST, MODE, I2cMode.row("1000ns", "300ns", "120ns"));
    static final Figure T_F = SHEET.figure("t-f", Side.BOTH, "the fall time", TABLE)
            .analog()
            .limit(Bound.MOST, MODE, I2cMode.row("300ns", "300ns", "120ns"));
    static final Figure T_STRETCH = SHEET.figure(
                    "t-stretch", Side.SLAVES, "the longest low of SCL in a transfer", "the master's datasheet")
            .open(Bound.MOST, "1ms");

    static final Rule SDA_STEADY =
            SHEET.rule("sda-steady", Side.BOTH, "a data bit is held until SCL is low", "UM10204, 3.1.3");
    static final Rule WHOLE_BYTES = SHEET.rule(
            "whole-bytes", Side.MASTER, "a start or a stop comes only after whole bytes", "UM10204, 3.1.5 and 3.1.10");
    static final Rule NOT_STUCK =
            SHEET.rule("not-stuck", Side.BOTH, "no line stays low while the clock stands still", "UM10204, 3.1.16");

    static final Setting<Long> STUCK =
            SHEET.parameter(Setting.period("stuck", "100ms", "how long a line may be low with no edge on SCL")
                    .assumed());
    static final Setting<OptionalDouble> VDD = SHEET.parameter(Setting.of(
            "vdd",
            "auto",
            "the pull-ups' supply, or auto for an analog line's usual high level",
            text -> Names.isSame(text.strip(), "auto")
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Values.voltage(text))));

    static final Fault EARLY_DATA =
            SHEET.fault("sda-moves-early", "SDA takes its next level just before SCL falls", SDA_STEADY);
    static final Fault STOP_IN_BYTE = SHEET.fault("stop-in-byte", "the master stops after four bits", WHOLE_BYTES);
    static final Fault SDA_STUCK = SHEET.fault("sda-stuck", "SDA stays low after a start", NOT_STUCK);

    private I2cSheet() {}

    private static Figure least(String id, Side side, String what, String standard, String fast, String fastPlus) {
        return SHEET.figure(id, side, what, TABLE).limit(Bound.LEAST, MODE, I2cMode.row(standard, fast, fastPlus));
    }
}
