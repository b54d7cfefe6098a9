package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.internal.spi.SpiDecoder;
import dev.busbench.input.InputException;
import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.StandardProfile;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.trace.EdgeSink;

/** The {@code spi} profile. */
public final class SpiProfile extends StandardProfile {
    public SpiProfile() {
        super("spi", "any SPI bus, against the times in your datasheet", SpiSheet.LINES, SpiSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return Labels.beside(
                new SpiMonitor(judging),
                judging,
                words -> SpiDecoder.reader(
                        judging.settings(),
                        line -> judging.has(SpiSheet.LINES.get(line).name()),
                        words));
    }

    @Override
    protected void draw(Playback bus) {
        new SpiTraffic(bus).draw();
    }

    @Override
    protected void settle(Decoder.Input input, Judging judging) {
        require(judging, SpiSheet.MOSI, SpiSheet.T_SU, SpiSheet.T_HD);
        require(judging, SpiSheet.MISO, SpiSheet.T_SU_MISO, SpiSheet.T_HD_MISO);
        require(judging, SpiSheet.CS, SpiSheet.T_LEAD, SpiSheet.T_LAG, SpiSheet.T_IDLE);
    }

    /** A limit that nothing can be measured against must not pass for kept. */
    private static void require(Judging judging, Line line, Figure... figures) {
        for (Figure figure : figures) {
            if (!judging.has(line.name())
                    && figure.limits(judging.settings()).isBounded()
                    && Gauge.isJudged(figure.rule().side(), judging)) {
                throw new InputException(figure.rule().id() + " has a limit, but no channel carries " + line.name()
                        + ". Name one with --map " + line.name() + "=CHANNEL, or --set "
                        + figure.rule().id() + "=none");
            }
        }
    }
}
