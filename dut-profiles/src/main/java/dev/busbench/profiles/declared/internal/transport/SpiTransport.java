package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.Wiring;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frames on an SPI bus with one slave. The master sends a request, then clocks the reply in with dummy bytes. */
final class SpiTransport extends ClockedTransport {

    static final Rule WHOLE_BYTES =
            Rule.of("whole-bytes", Side.MASTER, "each select holds whole bytes").bitLevel();
    static final Fault LOSES_CLOCKS =
            Fault.of("loses-clocks", Side.MASTER, "clock pulses are missing from a byte", WHOLE_BYTES);

    private final String sclk;
    private final String mosi;
    private final String miso;
    private final String select;
    private final FileValue<Integer> mode;
    private final FileValue<Double> hertz;
    private final FileValue<Integer> dummy;
    private final FileValue<Long> wait;
    private final Reply reply;

    /** Where the master fetches a reply. */
    enum Reply {
        SAME_SELECT,
        NEXT_SELECT
    }

    /** The bus in one run. */
    record Bus(SpiSetup setup, int dummy, Reply reply, long pause, FrameSizes sizes) {
        boolean isDummy(int[] bytes, int from) {
            return Arrays.stream(bytes, from, bytes.length).allMatch(value -> value == dummy);
        }

        long period() {
            return Math.round(Nanos.seconds(1) / setup.hertz());
        }
    }

    SpiTransport(Yaml section, FileParameters parameters, FrameCatalog catalog) {
        super(catalog, LOSES_CLOCKS);
        Fields keys = section.fields("sclk", "mosi", "miso", "select", "mode", "clock", "dummy", "reply", "wait");
        sclk = lineName(keys, "sclk", "SCLK");
        mosi = lineName(keys, "mosi", "MOSI");
        miso = lineName(keys, "miso", "MISO");
        select = lineName(keys, "select", "CS");
        mode = parameters.setting(keys, "mode", "0", "the SPI mode, 0 to 3", text -> Values.integer(text, 0, 3));
        hertz = parameters.setting(keys, "clock", "1MHz", "the rate at which the harness clocks", Values::frequency);
        dummy = parameters.setting(
                keys, "dummy", "0x00", "what the master sends while it reads", text -> Values.integer(text, 0, 0xFF));
        reply = keys.find("reply").map(key -> key.choice(Reply.class)).orElse(Reply.SAME_SELECT);
        if (reply == Reply.SAME_SELECT && keys.has("wait")) {
            throw keys.get("wait").error("this goes with 'reply: next-select'");
        }
        wait = reply == Reply.SAME_SELECT
                ? settings -> 0L
                : parameters.setting(
                        keys, "wait", "2ms", "the harness's pause before it fetches a reply", Values::duration);
    }

    @Override
    public List<Line> lines() {
        return List.of(
                Line.of(sclk, Side.MASTER, "the clock"),
                Line.of(mosi, Side.MASTER, "requests"),
                Line.of(miso, Side.SLAVES, "replies").pulled(Level.HIGH),
                Line.of(select, Side.MASTER, "selects the slave when low").pulled(Level.HIGH));
    }

    @Override
    public String line(Side sender) {
        return sender == Side.SLAVES ? miso : mosi;
    }

    @Override
    public long byteTime(Settings settings) {
        return Byte.SIZE * bus(settings).period();
    }

    @Override
    public long turnaround(Settings settings) {
        return 0;
    }

    @Override
    public EdgeSink decoder(Judging judging, Listener listener) {
        return new SpiFrames(bus(judging.settings()), judging, listener);
    }

    @Override
    public ByteLink open(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new SpiLinks.Master(wiring, bus(settings), LOSES_CLOCKS.equals(fault))
                : new SpiLinks.Slave(wiring, bus(settings));
    }

    private Bus bus(Settings settings) {
        SpiSetup setup = new SpiSetup(sclk, mosi, miso, select, mode.in(settings), hertz.in(settings));
        return new Bus(setup, dummy.in(settings), reply, wait.in(settings), sizes);
    }
}
