package dev.busbench.profiles.declared.internal.transport;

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
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Frames to and from one device on an I2C bus: what is written to it is a request, and what is read from it a reply. */
final class I2cTransport extends ClockedTransport {

    static final Rule WHOLE_BYTES = Rule.of("whole-bytes", Side.MASTER, "no start or stop cuts a byte short")
            .bitLevel();
    static final Rule ACKNOWLEDGES =
            Rule.of("acknowledges", Side.SLAVES, "the device acknowledges its address and each byte of a write");
    static final Fault CUTS_BYTES =
            Fault.of("cuts-bytes", Side.MASTER, "a stop comes in the middle of a byte", WHOLE_BYTES);
    static final Fault REFUSES_BYTES =
            Fault.of("refuses-bytes", Side.SLAVES, "written bytes are not acknowledged", ACKNOWLEDGES);

    private final String scl;
    private final String sda;
    private final FileValue<Integer> address;
    private final FileValue<Double> hertz;
    private final FileValue<Long> wait;
    private final Reply reply;

    /** How the master goes from a request to its reply. */
    enum Reply {
        REPEATED_START,
        AFTER_STOP
    }

    /** The bus in one run. */
    record Bus(String scl, String sda, int address, double hertz, Reply reply, long pause, FrameSizes sizes) {
        /** What SMBus PEC covers before a write. */
        int[] beforeWrite() {
            return new int[] {address << 1};
        }

        /** What it covers before a read: also the write that no stop has ended, if there is one. */
        int[] beforeRead(int @Nullable [] written) {
            IntStream write = written == null
                    ? IntStream.empty()
                    : IntStream.concat(IntStream.of(beforeWrite()), IntStream.of(written));
            return IntStream.concat(write, IntStream.of(address << 1 | 1)).toArray();
        }

        /** The same, for a read that follows this request as the settings say. */
        int[] beforeReply(int[] request) {
            return beforeRead(reply == Reply.REPEATED_START ? request : null);
        }

        long period() {
            return Math.round(Nanos.seconds(1) / hertz);
        }
    }

    I2cTransport(Yaml section, FileParameters parameters, FrameCatalog catalog) {
        super(catalog, CUTS_BYTES, REFUSES_BYTES);
        Fields keys = section.fields("scl", "sda", "address", "clock", "reply", "wait");
        scl = lineName(keys, "scl", "SCL");
        sda = lineName(keys, "sda", "SDA");
        address = parameters.setting(
                keys,
                "address",
                keys.get("address").text(),
                "the device's 7-bit address",
                text -> Values.integer(text, 0, 0x7F));
        hertz = parameters.setting(keys, "clock", "100kHz", "the rate at which the harness clocks", Values::frequency);
        wait = parameters.setting(keys, "wait", "0", "the harness's pause before it reads a reply", Values::duration);
        reply = keys.find("reply").map(key -> key.choice(Reply.class)).orElse(Reply.REPEATED_START);
    }

    @Override
    public List<Line> lines() {
        return List.of(
                Line.of(scl, Side.BOTH, "the clock").openDrain(),
                Line.of(sda, Side.BOTH, "the data").openDrain());
    }

    @Override
    public String line(Side sender) {
        return sda;
    }

    @Override
    public long byteTime(Settings settings) {
        return (Byte.SIZE + 1) * bus(settings).period();
    }

    @Override
    public EdgeSink decoder(Judging judging, Listener listener) {
        return new I2cFrames(bus(judging.settings()), judging, listener);
    }

    @Override
    public ByteLink open(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new I2cLinks.Master(wiring, bus(settings), CUTS_BYTES.equals(fault))
                : new I2cLinks.Slave(wiring, bus(settings), REFUSES_BYTES.equals(fault));
    }

    private Bus bus(Settings settings) {
        return new Bus(scl, sda, address.in(settings), hertz.in(settings), reply, wait.in(settings), sizes);
    }
}
