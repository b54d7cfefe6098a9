package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.profiles.asic.AsicCodec;
import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;

/** What holds for any one frame: its coding, its CRC and its rate. */
final class AsicFrameChecks {
    private static final Unit BITS_A_SECOND = new Unit("bit/s");

    /** The cells of the shortest frame, over which the rate is known least well. */
    private static final int FEWEST_CELLS = 25;

    private final Findings coding;
    private final Findings crc;
    private final Findings bitRate;
    private final Tally rates;
    private final long resolution;

    AsicFrameChecks(Judging judging, AsicCodec codec, long resolution) {
        this.resolution = resolution;
        coding = judging.findings(AsicRules.FRAME_CODING);
        crc = judging.findings(AsicRules.CRC);
        bitRate = judging.findings(AsicRules.BIT_RATE);
        double rate = codec.format().rate();
        Limits limits = Limits.around(
                new Quantity(rate, BITS_A_SECOND),
                Quantity.percent(judging.settings().get(AsicParameters.TOLERANCE)));
        rates = judging.timing("bit rate", limits, rate * resolution / (FEWEST_CELLS * codec.cell()));
    }

    void check(AsicFrame frame) {
        ManchesterFrame cells = frame.cells();
        if (!frame.miscoding().isEmpty()) {
            long at = cells.marks().contains(ManchesterFrame.Mark.BAD_SYNC)
                    ? frame.start()
                    : cells.cells().stream()
                            .filter(cell -> !cell.isValid())
                            .mapToLong(ManchesterFrame.Cell::start)
                            .findFirst()
                            .orElse(frame.start());
            coding.fail(at, AsicLines.BUS, frame::miscoding);
            return;
        }
        coding.pass();
        crc.check(
                !frame.hasBadCrc(),
                cells.cells().get(frame.length() - AsicCodec.CRC_BITS).start(),
                AsicLines.BUS,
                () -> "'%s' ended in 0x%04X; its CRC is 0x%04X".formatted(frame, frame.crc(), frame.dueCrc()));
        double rate = cells.rate();
        rates.add(frame.start(), rate);
        bitRate.report(
                rates.limits().judge(rate, rate * resolution / cells.span()),
                frame.start(),
                AsicLines.BUS,
                () -> "'" + frame + "' came at " + BITS_A_SECOND.format(rate) + "; it must be " + rates.limits());
    }

    /** Even a frame that the capture cuts cannot last longer than any whole one. */
    void endless(long start, long until) {
        coding.fail(
                start,
                AsicLines.BUS,
                () -> "the line did not return to idle for " + Nanos.format(until - start)
                        + ", which is longer than any frame");
    }
}
