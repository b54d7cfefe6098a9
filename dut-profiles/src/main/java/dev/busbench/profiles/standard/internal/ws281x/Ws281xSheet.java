package dev.busbench.profiles.standard.internal.ws281x;

import dev.busbench.decode.internal.ws281x.ColourOrder;
import dev.busbench.decode.internal.ws281x.Ws281xDecoder;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.standard.internal.Bound;
import dev.busbench.profiles.standard.internal.Datasheet;
import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.OptionalLong;
import java.util.function.Function;

/** The line, parameters, rules and faults of {@code ws281x}. */
final class Ws281xSheet {
    static final Line DIN =
            Line.of("din", Side.MASTER, "the data input of an LED").pulled(Level.LOW);
    static final Datasheet SHEET = new Datasheet();
    private static final String SOURCE = "the chip's datasheet";

    static final Setting<LedChip> CHIP = SHEET.parameter(
            Setting.choice("chip", LedChip.WS2812B, "ws2812b, ws2812b-2020, ws2813, ws2812, sk6812 or ws2811")
                    .assumed());
    static final Setting<ColourOrder> ORDER = SHEET.parameter(
            Ws281xDecoder.ORDER, "grb", "the colours on the wire; grbw and rgbw have 32 bits for each LED");
    static final Setting<OptionalLong> THRESHOLD = SHEET.parameter(Setting.of(
            "threshold",
            "auto",
            "a longer pulse is a 1; auto is halfway between t0h and t1h",
            text -> Names.isSame(text.strip(), "auto")
                    ? OptionalLong.empty()
                    : OptionalLong.of(Ws281xDecoder.THRESHOLD.parser().apply(text))));

    static final Figure T0H = range("t0h", "the high time of a 0", chip -> chip.zeroHigh);
    static final Figure T1H = range("t1h", "the high time of a 1", chip -> chip.oneHigh);
    static final Figure T0L = range("t0l", "the low time of a 0", chip -> chip.zeroLow);
    static final Figure T1L = range("t1l", "the low time of a 1", chip -> chip.oneLow);
    static final Figure RESET = SHEET.figure("reset", Side.MASTER, "the low time between two frames", SOURCE)
            .limit(Bound.LEAST, CHIP, chip -> chip.reset);
    static final Rule WHOLE_LEDS =
            SHEET.rule("whole-leds", Side.MASTER, "a frame has all the bits of each LED", SOURCE);

    static final Fault LOST_BIT = SHEET.fault("lost-bit", "a frame ends a bit early", WHOLE_LEDS);

    private Ws281xSheet() {}

    private static Figure range(String id, String what, Function<LedChip, String> limit) {
        return SHEET.figure(id, Side.MASTER, what, SOURCE).limit(Bound.RANGE, CHIP, limit);
    }

    static long threshold(Settings settings) {
        double between = (T0H.limits(settings).max() + T1H.limits(settings).min()) / 2;
        return settings.get(THRESHOLD)
                .orElseGet(() -> Double.isFinite(between)
                        ? Math.round(between)
                        : Ws281xDecoder.THRESHOLD.parser().apply(Ws281xDecoder.THRESHOLD.defaultValue()));
    }
}
