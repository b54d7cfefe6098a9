package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.output.internal.Plural;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.trace.LineSampler;

/** Times an SPI bus while its slave is selected. With no select line, every clock edge counts and each word is a transaction. */
final class SpiMonitor extends LineSampler {
    private static final int CLK = 0;
    private static final int MOSI = 1;
    private static final int MISO = 2;
    private static final int CS = 3;
    private static final String CLOCK = SpiSheet.CLK.name();
    private static final String SELECT = SpiSheet.CS.name();
    private static final long NONE = Long.MIN_VALUE;

    private final Judging judging;
    private final SpiFormat format;
    private final boolean hasSelect;
    private final boolean selectsHigh;
    private final long resolution;
    private final Gauge rate;
    private final Gauge high;
    private final Gauge low;
    private final DataWindow mosi;
    private final DataWindow miso;
    private final Gauge lead;
    private final Gauge lag;
    private final Gauge idle;
    private final IdleLevel idleLevel;

    private long levelsBefore;
    private long knownBefore;
    private boolean isSelected;
    private boolean wasIdle;
    /** {@link #NONE} if the capture does not show it. */
    private long selected = NONE;

    private long deselected = NONE;
    private long firstEdge;
    private long lastEdge = NONE;
    private long edgeBefore = NONE;
    private long bits;
    /** Clock levels that lasted one sample. Among many of those, others were too short to be seen. */
    private long shortestLevels;

    SpiMonitor(Judging judging) {
        this.judging = judging;
        format = SpiSheet.format(judging.settings());
        hasSelect = judging.has(SELECT);
        selectsHigh = judging.settings().get(SpiSheet.CS_ACTIVE) == LogicLevel.HIGH;
        resolution = judging.resolution();
        rate = new Gauge(SpiSheet.F_CLK, judging);
        high = new Gauge(SpiSheet.T_HIGH, judging);
        low = new Gauge(SpiSheet.T_LOW, judging);
        mosi = new DataWindow(SpiSheet.MOSI, SpiSheet.T_SU, SpiSheet.T_HD, judging);
        miso = new DataWindow(SpiSheet.MISO, SpiSheet.T_SU_MISO, SpiSheet.T_HD_MISO, judging);
        lead = new Gauge(SpiSheet.T_LEAD, judging);
        lag = new Gauge(SpiSheet.T_LAG, judging);
        idle = new Gauge(SpiSheet.T_IDLE, judging);
        idleLevel = new IdleLevel(judging, format.cpol());
    }

    @Override
    protected void start(long time, long levels) {
        judging.betweenTransactions();
        levelsBefore = levels;

        knownBefore = known();
        sample(time, levels, 0);
    }

    @Override
    protected void sample(long time, long levels, long edges) {
        boolean isSelectKnown = !hasSelect || has(known(), CS);
        boolean selects = !hasSelect || (isSelectKnown && has(levels, CS) == selectsHigh);
        boolean clockHigh = has(levels, CLK);
        if (selects && !isSelected) {
            select(has(edges, CS) ? time : NONE, clockHigh, has(edges, CLK));
        }
        boolean samples = has(edges, CLK) && clock(time, clockHigh, selects);
        long changes = (levels ^ levelsBefore) | (known() ^ knownBefore);
        mosi.at(time, has(changes, MOSI), samples);
        miso.at(time, has(changes, MISO), samples);
        if (samples) {
            count(time);
        }
        if (has(edges, CLK) && !isSelectKnown) {
            CoverageLog.of(judging).leftOut(time, SELECT, () -> "the clock runs while the level of cs is unknown");
        }
        if (isSelected && !selects) {
            deselect(time, isSelectKnown);
        }
        levelsBefore = levels;
        knownBefore = known();
    }

    private void select(long time, boolean clockHigh, boolean withClock) {
        isSelected = true;
        selected = time;
        lastEdge = NONE;
        edgeBefore = NONE;
        bits = 0;
        shortestLevels = 0;
        judging.transactionBegins(() -> "after " + Plural.of(bits, "bit"));
        if (time == NONE) {
            return;
        }
        if (deselected != NONE) {
            idle.add(deselected, time, SELECT);
        }
        wasIdle = clockHigh == format.cpol() || withClock;
    }

    /** Takes a clock edge if it is this slave's, and tells whether it samples the data. */
    private boolean clock(long time, boolean clockHigh, boolean selects) {
        idleLevel.held(time, !clockHigh);
        // A pulse may begin with the select, and end with it. An edge that only takes up the idle level is no pulse's.
        boolean isOfPulse = clockHigh != format.cpol() ? selects : (lastEdge != NONE && isSelected);
        if (!isOfPulse && (!selects || selected == time)) {
            return false;
        }
        measure(time, clockHigh);
        return format.samplesAt(clockHigh) && (isOfPulse || selected == NONE);
    }

    private void measure(long time, boolean clockHigh) {
        if (lastEdge == NONE) {
            firstEdge = time;
            if (selected != NONE) {
                lead.add(selected, time, SELECT);
            }
        } else {
            (clockHigh ? low : high).add(lastEdge, time, CLOCK);
            shortestLevels += time - lastEdge <= resolution ? 1 : 0;
        }
        if (edgeBefore != NONE && format.samplesAt(clockHigh)) {
            rate.add(edgeBefore, time, CLOCK);
        }
        edgeBefore = lastEdge;
        lastEdge = time;
    }

    private void count(long time) {
        bits++;
        miso.sampledAs(time, has(known(), MISO));
        if (!has(known(), MOSI) && judging.has(SpiSheet.MOSI.name())) {
            CoverageLog.of(judging).leftOut(time, SpiSheet.MOSI.name(), () -> "mosi has no level at a sampling edge");
        }
        if (!hasSelect && bits == format.bits()) {
            Labels.transaction(judging, firstEdge, time, () -> "1 word");
            judging.transactionBegins(() -> "after " + Plural.of(bits, "bit"));
            bits = 0;
            firstEdge = time;
        }
    }

    private void deselect(long time, boolean isSeen) {
        isSelected = false;
        deselected = isSeen ? time : NONE;
        if (isSeen && lastEdge != NONE) {
            lag.add(lastEdge, time, SELECT);
        }
        if (bits > 0 && isSeen && selected != NONE) {
            // A select with no clock in it, as at power-up, may find the clock at any level.
            idleLevel.check(wasIdle, selected, "when the select began");
            boolean mayHaveLost = shortestLevels > 1 && shortestLevels * 8 > bits;
            judging.findings(SpiSheet.WHOLE_WORDS)
                    .check(
                            bits % format.bits() == 0,
                            mayHaveLost,
                            time,
                            SELECT,
                            () -> "the select held " + Plural.of(bits, "bit") + ", and a word has " + format.bits(),
                            (double) resolution / 4);
            Labels.transaction(judging, selected, time, () -> Plural.of(bits / format.bits(), "word"));
        } else if (bits > 0) {
            CoverageLog.of(judging).cut(firstEdge, CLOCK);
        }
        judging.betweenTransactions();
    }

    @Override
    protected void finish(long time) {
        idleLevel.held(time, has(levelsBefore, CLK));
        if (!hasSelect) {
            idleLevel.checkPauses();
        }
        miso.end(judging);
        if (isSelected) {
            deselect(time, false);
        }
    }
}
