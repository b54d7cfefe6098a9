package dev.busbench.profiles.standard.internal.uart;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.UartFormat;
import dev.busbench.decode.internal.uart.BaudFinder;
import dev.busbench.input.InputException;
import dev.busbench.profiles.standard.internal.AutoRate;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.StandardProfile;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;

/** The {@code uart} profile. */
public final class UartProfile extends StandardProfile {
    public UartProfile() {
        super(
                "uart",
                "any asynchronous serial line: rate error, framing, parity and breaks",
                UartSheet.LINES,
                UartSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        List<CharacterChecks> lines = UartSheet.LINES.stream()
                .map(line -> new CharacterChecks(line.name(), judging))
                .toList();
        return new EdgeSink() {
            @Override
            public void change(long time, int line, Level level) {
                lines.get(line).change(time, level);
            }

            @Override
            public void end(long time) {
                lines.forEach(line -> line.end(time));
            }
        };
    }

    @Override
    protected void settle(Decoder.Input input, Judging judging) {
        if (!input.has(0) && !input.has(1)) {
            throw new InputException("no channel for rx or tx. Name one with --map, such as --map rx=CHANNEL");
        }
        AutoRate.settle(
                judging,
                UartSheet.BAUD,
                UartSheet.LINES.get(input.has(0) ? 0 : 1),
                () -> BaudFinder.find(input, UartSheet.format(input.settings())),
                BaudFinder::isUsual);
    }

    @Override
    protected void draw(Playback bus) {
        UartFormat format = UartSheet.format(bus.settings());
        double bit = format.bitTime() / (1 + bus.value(UartSheet.RATE_ERROR, 0) / 100);
        boolean mark = !format.invert();
        UartSheet.LINES.forEach(line -> bus.hold(line, mark, 0));
        for (Line line : UartSheet.LINES) {
            bus.hold(line, mark, 2.0 * (double) format.characterTime());
            for (int count = 0; count < 16; count++) {
                int value = count % 2 == 0 ? 0x55 : bus.random().nextInt(1 << format.bits());
                int wrong = count != 14
                        ? -1
                        : bus.has(UartSheet.NO_STOP)
                                ? format.stopIndex()
                                : bus.has(UartSheet.WRONG_PARITY) ? format.stopIndex() - 1 : -1;
                for (int index = 0; index <= format.stopIndex(); index++) {
                    bus.hold(line, format.isHigh(value, index) != (index == wrong), bit);
                }
                bus.hold(line, mark, (format.stop() - (wrong < 0 ? 1 : 0)) * bit);
            }
            if (bus.has(UartSheet.BREAK)) {
                bus.hold(line, !mark, 2.0 * (double) format.characterTime()).hold(line, mark, 0);
            }
        }
    }
}
