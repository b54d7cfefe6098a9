package dev.busbench.profiles.standard.internal.uart;

import dev.busbench.decode.UartFormat;
import dev.busbench.decode.internal.uart.UartDecoder;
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
import dev.busbench.trace.Level;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The lines, parameters, rules and faults of {@code uart}. */
final class UartSheet {
    static final List<Line> LINES = List.of(
            Line.of("rx", Side.BOTH, "received data").pulled(Level.HIGH).optional(),
            Line.of("tx", Side.BOTH, "transmitted data").pulled(Level.HIGH).optional());
    static final Datasheet SHEET = new Datasheet();
    private static final String SOURCE = "Maxim tutorial 2141";
    /** What the emulated bus sends at, and a capture with no characters is read at. */
    private static final double USUAL_BAUD = 115_200;

    static final Setting<OptionalDouble> BAUD =
            SHEET.parameter(UartDecoder.BAUD, "auto", "the rate that is meant, or auto for the nearest usual one");
    static final Setting<Integer> BITS = SHEET.parameter(UartDecoder.BITS, "8", "data bits, 5 to 9");
    static final Setting<UartFormat.Parity> PARITY =
            SHEET.parameter(UartDecoder.PARITY, "none", "none, even, odd, mark or space");
    static final Setting<Double> STOP = SHEET.parameter(UartDecoder.STOP, "1", "stop bits: 1, 1.5 or 2");
    static final Setting<Boolean> INVERT = SHEET.parameter(UartDecoder.INVERT, "false", "whether the lines idle low");
    static final Setting<Boolean> BREAKS =
            SHEET.parameter(Setting.flag("breaks", false, "whether breaks are allowed, as on LIN and DMX"));

    static final Figure RATE_ERROR = SHEET.figure("rate-error", Side.BOTH, "the error of the baud rate", SOURCE)
            .in(Dimension.PERCENT)
            .assumed()
            .limit(Bound.MOST, "2%");
    static final Rule FRAMING = SHEET.rule("framing", Side.BOTH, "each character has its stop bits", SOURCE);
    static final Rule RIGHT_PARITY = SHEET.rule("parity", Side.BOTH, "each parity bit is right", SOURCE);
    static final Rule NO_BREAK = SHEET.rule(
            "no-break", Side.BOTH, "no line is active for a whole character", "a receiver reads it as a framing error");

    static final Fault NO_STOP = SHEET.fault("no-stop-bit", "a character's stop bit is active", FRAMING);
    static final Fault WRONG_PARITY =
            SHEET.fault("wrong-parity", "a character's parity bit is inverted", RIGHT_PARITY, Map.of("parity", "even"));
    static final Fault BREAK = SHEET.fault("break", "the line is active for two characters", NO_BREAK);

    private UartSheet() {}

    static UartFormat format(Settings settings) {
        return new UartFormat(
                settings.get(BAUD).orElse(USUAL_BAUD),
                settings.get(BITS),
                settings.get(PARITY),
                settings.get(STOP),
                settings.get(INVERT));
    }
}
