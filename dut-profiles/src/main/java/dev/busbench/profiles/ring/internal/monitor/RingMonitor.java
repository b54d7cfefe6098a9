package dev.busbench.profiles.ring.internal.monitor;

import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.decode.internal.spi.SpiShifter;
import dev.busbench.decode.internal.spi.SpiWord;
import dev.busbench.input.Settings;
import dev.busbench.profiles.ring.RingLines;
import dev.busbench.profiles.ring.RingNote;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.Arrays;

/** Turns edges into bytes, judges their framing, and hands them to the other checks. */
public final class RingMonitor implements EdgeSink, SpiShifter.Listener {
    private static final int SCLK = RingLines.ALL.indexOf(RingLines.SCLK);
    private static final int MOSI = RingLines.ALL.indexOf(RingLines.MOSI);
    private static final int MISO = RingLines.ALL.indexOf(RingLines.MISO);
    private static final int SS = RingLines.ALL.indexOf(RingLines.SS);

    private static final int EDGES_PER_BYTE = 2 * Byte.SIZE;

    private final Judging judging;
    private final BitChecks checks;
    private final ByteChecks bytes;
    private final SpiShifter shifter;
    private final Level idle;
    private final double surePause;
    private final Level[] levels = new Level[RingLines.ALL.size()];
    private Level clock = Level.UNKNOWN;
    private boolean selected;

    /** False while a capture that began under a select has not shown where a byte starts. */
    private boolean aligned;

    private int passedOver;
    private boolean strayReported;
    private long now;
    private long lastEdge;

    public RingMonitor(Judging judging) {
        this.judging = judging;
        Settings settings = judging.settings();
        SpiFormat format = SpiFormat.ofMode(settings.get(RingParameters.MODE));
        checks = new BitChecks(judging);
        bytes = new ByteChecks(judging, checks);
        shifter = new SpiShifter(format, this);
        idle = Level.of(format.cpol());
        surePause = Math.max(
                1.5 * RingParameters.period(settings) + judging.resolution(),
                settings.get(RingParameters.BYTE_GAP) / 2.0);
        Arrays.fill(levels, Level.UNKNOWN);
    }

    @Override
    public void change(long time, int line, Level level) {
        if (time != now) {
            settle();
            now = time;
        }
        levels[line] = level;
    }

    @Override
    public void note(long time, Note note) {
        if (note instanceof RingNote known) {
            settle();
            bytes.note(known);
        }
    }

    @Override
    public void end(long time) {
        settle();
        if (selected && shifter.count() > 0) {
            CoverageLog.of(judging).cut(lastEdge, RingLines.SCLK.name());
        }
    }

    /** Takes one instant's changes together: a select that shares a sample with a clock edge still frames it. */
    private void settle() {
        boolean low = levels[SS] == Level.LOW;
        if (clock == Level.UNKNOWN) {
            clock = levels[SCLK];
            selected = low;
            lastEdge = now;
            return;
        }
        if (low && !selected) {
            selected = true;
            aligned = true;
        }
        if (levels[SCLK] != clock) {
            clock = levels[SCLK];
            edge();
        }
        if (selected && !low) {
            shifter.flush();
            selected = false;
            strayReported = false;
        }
    }

    /** No cut leaves more than the rest of one byte before a pause. */
    private void passOver() {
        int edges = passedOver++;
        if (edges == 0) {
            CoverageLog.of(judging).cut(now, RingLines.SCLK.name());
        } else if (edges % EDGES_PER_BYTE == 0 && edges > EDGES_PER_BYTE) {
            CoverageLog.of(judging)
                    .leftOut(now, RingLines.SCLK.name(), () -> "no select and no pause shows where its byte starts");
        }
    }

    private void edge() {
        if (selected) {
            aligned |= clock != idle && now - lastEdge >= surePause;
            if (aligned) {
                shifter.clock(now, clock == Level.HIGH, levels[MOSI], levels[MISO]);
            } else {
                passOver();
            }
        } else if (!strayReported && (aligned || clock != idle)) {
            // Before the first select, a clock that only goes to its idle level is a port being set up.
            strayReported = true;
            judging.betweenTransactions();
            checks.check(
                    RingRules.SS_FRAMING,
                    false,
                    now,
                    RingLines.SCLK,
                    () -> "SCLK moved while SS was high; it is due to rest until SS is low");
            bytes.lost();
        }
        lastEdge = now;
    }

    @Override
    public void word(SpiWord word) {
        judging.findings(RingRules.SS_FRAMING).pass();
        bytes.word(word);
    }

    @Override
    public void partial(SpiWord word) {
        judging.betweenTransactions();
        checks.check(
                RingRules.SS_FRAMING,
                false,
                now,
                RingLines.SS,
                () -> "SS went high after " + word.bits() + " bits of a byte; 8 are due");
        judging.annotate(new Annotation("commands", word.firstEdge(), word.lastEdge(), "cut short", true));
        bytes.lost();
    }
}
