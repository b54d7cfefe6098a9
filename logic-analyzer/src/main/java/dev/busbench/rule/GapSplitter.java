package dev.busbench.rule;

import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream at its gaps, and gives each unbroken stretch to a new monitor. */
final class GapSplitter implements EdgeSink {
    private static final int NO_BIT = 2;

    private final Protocol protocol;
    private final Judging judging;
    private final Line[] lines;
    /** Each line's level: 0, 1 or {@link #NO_BIT}. */
    private final int[] bits;

    private int unknownLines;
    private @Nullable EdgeSink monitor;
    private @Nullable Violation firstGap;
    private long gaps;
    private boolean isSuspended;

    /** What the harness noted meanwhile, for the next monitor. */
    private final List<Note> held = new ArrayList<>();

    GapSplitter(Protocol protocol, List<Line> lines, Judging judging) {
        this.protocol = protocol;
        this.judging = judging;
        this.lines = lines.toArray(Line[]::new);
        this.bits = new int[lines.size()];
        Arrays.fill(bits, NO_BIT);
        this.unknownLines =
                (int) lines.stream().filter(line -> !line.isOptional()).count();
    }

    @Override
    public void change(long time, int channel, Level level) {
        int bit = level == Level.HIGH ? 1 : level == Level.LOW ? 0 : NO_BIT;
        EdgeSink current = monitor;
        // The usual case, an edge, is kept short: every change of a capture comes through here.
        if (current != null && (bits[channel] ^ bit) == 1) {
            bits[channel] = bit;
            current.change(time, channel, level);
        } else {
            changeWithGaps(time, channel, level);
        }
    }

    private void changeWithGaps(long time, int channel, Level read) {
        Level level = read == Level.FLOATING ? lines[channel].pull() : read;
        Level before = level(channel);
        if (level == before || !(level.isKnown() || before.isKnown())) {
            return;
        }
        bits[channel] = level.isKnown() ? (level == Level.HIGH ? 1 : 0) : NO_BIT;
        if (level.isKnown() != before.isKnown() && !lines[channel].isOptional()) {
            knowledgeChanged(time, channel);
        } else if (monitor != null) {
            monitor.change(time, channel, level);
        } else {
            // A protocol whose lines are all optional starts with the first of them.
            begin(time);
        }
    }

    private Level level(int line) {
        return bits[line] == NO_BIT ? Level.UNKNOWN : Level.of(bits[line] == 1);
    }

    private void knowledgeChanged(long time, int channel) {
        unknownLines += level(channel).isKnown() ? -1 : 1;
        if (unknownLines == 0) {
            begin(time);
        } else if (monitor != null) {
            end(time);
            gap(time, channel);
        }
    }

    /** Ends the monitor, and starts no other until {@link #resume}. */
    void suspend(long time) {
        end(time);
        isSuspended = true;
    }

    void resume(long time) {
        isSuspended = false;
        begin(time);
        IntStream.range(0, bits.length)
                .filter(line -> bits[line] == NO_BIT && !lines[line].isOptional())
                .findFirst()
                .ifPresent(line -> gap(time, line));
        held.forEach(note -> note(time, note));
        held.clear();
    }

    private void begin(long time) {
        if (isSuspended || unknownLines > 0) {
            return;
        }
        EdgeSink fresh = protocol.monitor(judging);
        for (int line = 0; line < bits.length; line++) {
            if (level(line) != Level.UNKNOWN) {
                fresh.change(time, line, level(line));
            }
        }
        monitor = fresh;
    }

    private void gap(long time, int channel) {
        if (gaps++ == 0) {
            String name = lines[channel].name();
            firstGap = new Violation(time, name, "", "the level of " + name + " is unknown, so edges may be lost");
        }
    }

    @Override
    public void note(long time, Note note) {
        if (note instanceof Provocation provocation) {
            judging.provoked(time, provocation);
        } else if (note instanceof StartUp) {
            judging.boardStarts();
            if (monitor != null) {
                monitor.note(time, note);
            }
        } else if (note instanceof OwnMessage message) {
            judging.coverage().sent(message);
        } else if (isSuspended) {
            held.add(note);
        } else if (monitor != null) {
            monitor.note(time, note);
        }
    }

    @Override
    public void end(long time) {
        if (monitor != null) {
            monitor.end(time);
            monitor = null;
        }
    }

    Judgement judgement(List<Rule> rules) {
        return judging.judgement(rules, gaps, Optional.ofNullable(firstGap));
    }
}
