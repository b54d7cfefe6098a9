package dev.busbench.profiles.standard.internal.can;

import dev.busbench.decode.internal.can.CanDecoder;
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
import java.util.OptionalDouble;

/** The line, parameters, rules and faults of {@code can}. */
final class CanSheet {
    static final Line CAN = Line.of("can", Side.BOTH, "a transceiver's RX, or CAN_L: low is dominant")
            .pulled(Level.HIGH);
    static final Datasheet SHEET = new Datasheet();
    private static final String SOURCE = "ISO 11898-1";
    private static final String TOLERANCE = "the most that any bit timing of ISO 11898-1 tolerates";
    /** What the emulated bus sends at, and a capture with no frames is read at. */
    private static final double USUAL_BITRATE = 500_000;

    static final Setting<OptionalDouble> BITRATE = SHEET.parameter(
            CanDecoder.BITRATE, "auto", "the nominal rate that is meant, or auto for the nearest usual one");
    static final Setting<OptionalDouble> DATA_BITRATE =
            SHEET.parameter(CanDecoder.DATA_BITRATE, "auto", "the same after an FD bit-rate switch");

    static final Rule FORM =
            SHEET.rule("form", Side.BOTH, "the bits of fixed level have it, up to the intermission", SOURCE);
    static final Rule STUFFING = SHEET.rule(
            "stuffing", Side.BOTH, "a stuff bit follows five equal bits, and an FD frame counts them right", SOURCE);
    static final Rule CRC = SHEET.rule("crc", Side.BOTH, "each frame's CRC is right", SOURCE);
    static final Rule ACK = SHEET.rule("ack", Side.BOTH, "some node acknowledges each right frame", SOURCE);
    static final Figure RATE_ERROR = SHEET.figure("rate-error", Side.BOTH, "the error of a frame's bit rate", TOLERANCE)
            .in(Dimension.PERCENT)
            .limit(Bound.MOST, "1.58%");
    static final Figure BUS_LOAD = SHEET.figure(
                    "bus-load", Side.BOTH, "the bus load over 100 ms", "your network's design")
            .in(Dimension.PERCENT)
            .open(Bound.MOST, "30%");

    static final Fault DOMINANT_DELIMITER =
            SHEET.fault("dominant-delimiter", "a frame's CRC delimiter is dominant", FORM);
    static final Fault NO_STUFFING = SHEET.fault("no-stuff-bits", "a frame is sent with no stuff bits", STUFFING);
    static final Fault WRONG_CRC = SHEET.fault("wrong-crc", "a bit of a frame's CRC is inverted", CRC);
    static final Fault NO_ACK = SHEET.fault("no-ack", "no node acknowledges a frame", ACK);

    private CanSheet() {}

    static double bitrate(Settings settings) {
        return settings.get(BITRATE).orElse(USUAL_BITRATE);
    }
}
