package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.decode.internal.spi.SpiShifter;
import dev.busbench.decode.internal.spi.SpiWord;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import dev.busbench.trace.LineSampler;
import java.util.ArrayList;
import java.util.List;

/** Splits what was shifted under each select into a request and a reply. A select that the capture cuts is only counted. */
final class SpiFrames extends LineSampler implements SpiShifter.Listener {
    private static final int SCLK = 0;
    private static final int MOSI = 1;
    private static final int MISO = 2;
    private static final int SELECT = 3;

    private final SpiTransport.Bus bus;
    private final Findings wholeBytes;
    private final CoverageLog coverage;
    private final Transport.Listener listener;
    private final SpiShifter shifter;
    private final List<TimedByte> sent = new ArrayList<>();
    private final List<TimedByte> received = new ArrayList<>();
    private boolean selected;
    private long selectedAt;
    private int oddBits;

    SpiFrames(SpiTransport.Bus bus, Judging judging, Transport.Listener listener) {
        this.bus = bus;
        this.listener = listener;
        coverage = CoverageLog.of(judging);
        wholeBytes = judging.findings(SpiTransport.WHOLE_BYTES);
        shifter = new SpiShifter(SpiFormat.ofMode(bus.setup().mode()), this);
    }

    @Override
    protected void start(long time, long levels) {
        if (!has(levels, SELECT) && !coverage.isHarnessMaster()) {
            coverage.cut(time, bus.setup().select());
        }
    }

    @Override
    protected void sample(long time, long levels, long edges) {
        if (has(edges, SELECT) && !has(levels, SELECT)) {
            selected = true;
            selectedAt = time;
            shifter.select(time);
        }
        if (selected && has(edges, SCLK)) {
            shifter.clock(time, has(levels, SCLK), Level.of(has(levels, MOSI)), Level.of(has(levels, MISO)));
        }
        if (selected && has(levels, SELECT)) {
            selected = false;
            deselected(time);
        }
    }

    @Override
    protected void finish(long time) {
        listener.end(selected ? selectedAt : time);
    }

    @Override
    public void word(SpiWord word) {
        sent.add(new TimedByte(word.firstEdge(), word.lastEdge(), (int) word.mosi(), Side.MASTER, true));
        received.add(new TimedByte(word.firstEdge(), word.lastEdge(), (int) word.miso(), Side.SLAVES, true));
        if (sent.size() == ClockedBytes.LONGEST_TRANSFER) {
            split();
        }
    }

    @Override
    public void partial(SpiWord word) {
        oddBits = word.bits();
    }

    private void deselected(long time) {
        oddBits = 0;
        shifter.deselect(time);
        int bits = oddBits;
        if (bits > 0 || !sent.isEmpty()) {
            split();
            String line = bus.setup().select();
            wholeBytes.check(
                    bits == 0, time, line, () -> line + " went high after " + bits + " bits of a byte; 8 are due");
        }
    }

    private void split() {
        int request = requestSize(TimedByte.values(sent));
        ClockedBytes.report(sent.subList(0, request), listener);
        List<TimedByte> rest = received.subList(request, received.size());
        ClockedBytes.report(rest.subList(0, bus.sizes().reply(TimedByte.values(rest)).length), listener);
        sent.clear();
        received.clear();
    }

    private int requestSize(int[] bytes) {
        if (bus.reply() == SpiTransport.Reply.NEXT_SELECT) {
            return bus.isDummy(bytes, 0) ? 0 : bytes.length;
        }
        int size = bus.sizes().leading(Side.MASTER, bytes).orElse(bytes.length);
        return bus.isDummy(bytes, size) ? size : bytes.length;
    }
}
