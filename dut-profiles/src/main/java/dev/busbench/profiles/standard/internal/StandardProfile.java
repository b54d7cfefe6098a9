package dev.busbench.profiles.standard.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.Decoder;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.BusStandard;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.internal.Voltages;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A standard bus. The harness only listens to it, and the emulated device is the whole bus. */
public abstract class StandardProfile extends AbstractProfile implements BusStandard {
    private final List<Line> lines;

    private record Listener() implements Model {}

    protected StandardProfile(String name, String summary, List<Line> lines, Datasheet sheet) {
        super(name, summary, sheet.parameters(), sheet.rules(), sheet.faults());
        this.lines = lines;
    }

    /** Draws traffic that puts every rule to the test. */
    protected abstract void draw(Playback bus);

    /** Settles the parameters that are left at {@code auto}, and refuses limits that the capture has no line for. */
    protected void settle(Decoder.Input input, Judging judging) {}

    /** Measures the edges of an analog line. No standard but I2C's limits them. */
    protected void measure(String line, Voltages voltages, Judging judging) {
        Tally rise = judging.timing("t-r " + line, Limits.none(Unit.NANOSECONDS), line);
        Tally fall = judging.timing("t-f " + line, Limits.none(Unit.NANOSECONDS), line);
        Swing.of(voltages)
                .ifPresent(swing -> EdgeTimer.measure(
                        voltages,
                        swing.at(0.1),
                        swing.at(0.9),
                        (at, isRise, nanos) -> (isRise ? rise : fall).add(at, nanos)));
    }

    @Override
    public final void survey(ChannelMap channels, Judging judging) {
        settle(new Lines(channels, judging), judging);
        if (IntStream.range(0, lines.size())
                .allMatch(line -> channels.voltages(line).isEmpty())) {
            refuseAnalogLimits(judging.settings());
        }
        for (int line = 0; line < lines.size(); line++) {
            String name = lines.get(line).name();
            channels.voltages(line).ifPresent(voltages -> measure(name, voltages, judging));
        }
    }

    /** A limit that the user gave must not pass for kept when nothing can be measured against it. */
    private void refuseAnalogLimits(Settings settings) {
        for (Rule rule : analogRules()) {
            Setting<?> limit = Names.<Setting<?>>find("parameter", rule.id(), parameters(), Setting::name);
            if (settings.isChosen(limit)
                    && settings.get(limit) instanceof Optional<?> given
                    && given.filter(own -> own instanceof Limits limits && limits.isBounded())
                            .isPresent()) {
                throw new InputException(rule.id()
                        + " has a limit, but no line is an analog channel. Read one with --threshold, or --set "
                        + rule.id() + "=none");
            }
        }
    }

    @Override
    public List<Rule> analogRules() {
        return List.of();
    }

    @Override
    public final List<Line> lines(Settings settings) {
        return lines;
    }

    @Override
    public final Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        Playback bus = new Playback(wiring, settings, fault);
        draw(bus);
        wiring.clock().after(boot(settings), bus::play);
        return bus;
    }

    @Override
    public final Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return new Listener();
    }

    /** The lines as a decoder's rate finder takes them. */
    private record Lines(ChannelMap channels, Judging judging) implements Decoder.Input {
        @Override
        public Settings settings() {
            return judging.settings();
        }

        @Override
        public boolean has(int role) {
            return channels.channel(role).isPresent();
        }

        @Override
        public long resolution() {
            return judging.resolution();
        }

        @Override
        public void stream(EdgeSink sink) {
            channels.stream(sink);
        }

        @Override
        public void note(String message) {
            // What was chosen is told through the judging.
        }
    }
}
