package dev.busbench.profiles.standard.internal.uart;

import dev.busbench.decode.UartFormat;
import dev.busbench.decode.Word;
import dev.busbench.input.Names;
import dev.busbench.profiles.standard.internal.Glitches;
import dev.busbench.receive.LineReceiver;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.Set;
import java.util.function.Supplier;

/** Judges the characters of one UART line. Each is a transaction. */
final class CharacterChecks implements UartReceiver.Listener {
    /** With fewer samples to a bit, a sample may miss the middle of a lawful bit. */
    private static final double FEWEST_SAMPLES = 3;

    /** By how many bits the stop bits may always be short. */
    static final double STOP_SLACK = 0.3;

    /** A capture may cut a break of this many characters without a word. */
    private static final int USUAL_BREAK = 100;

    private static final long NONE = Long.MIN_VALUE;

    private final String line;
    private final Judging judging;
    private final UartFormat format;

    private final FirstStartBit opening;
    private final RateRun rate;
    private final Glitches runts;
    private final Findings framing;
    private final Findings parity;
    private final Findings noBreak;
    private final boolean allowsBreaks;
    private final boolean isCoarse;
    private final long resolution;
    private final double stopSlack;

    private long firstSeen = NONE;
    private long endsAt = NONE;
    private long lastActive = NONE;
    private long previousStart = NONE;

    private boolean hasIdled;
    private boolean isMeasured;
    private boolean wasFramed;
    private long lastChange = NONE;

    private long lastRunt = NONE;

    CharacterChecks(String line, Judging judging) {
        this.line = line;
        this.judging = judging;
        format = UartSheet.format(judging.settings());
        resolution = judging.resolution(line);
        long sampled = judging.hasRealEdges() ? resolution : 0;
        runts = new Glitches(judging, line, line, (double) format.characterTime());
        UartReceiver receiver = new UartReceiver(format, sampled, this);
        LineReceiver inStep = (time, to) -> {
            receiver.change(time, to);
            countRunts(time);
            lastActive = to == Level.of(format.invert()) ? time : lastActive;
        };
        opening = new FirstStartBit(
                format, sampled, inStep, at -> CoverageLog.of(judging).cut(at, line));
        rate = new RateRun(line, format, judging);
        framing = judging.findings(UartSheet.FRAMING);
        parity = judging.findings(UartSheet.RIGHT_PARITY);
        noBreak = judging.findings(UartSheet.NO_BREAK);
        double allowed =
                Math.min(5, UartSheet.RATE_ERROR.limits(judging.settings()).max()) / 100;
        stopSlack = Math.max(STOP_SLACK, allowed * (format.stopIndex() + format.stop()));
        allowsBreaks = judging.settings().get(UartSheet.BREAKS);
        isCoarse = format.bitTime() < FEWEST_SAMPLES * (double) resolution;
    }

    void change(long time, Level to) {
        opening.change(time, to);
        if (!to.isKnown()) {
            CoverageLog.of(judging)
                    .leftOut(time, line, () -> "the level of " + line + " is unknown, so characters may be lost");
        } else if ((to == Level.HIGH) != format.invert()) {
            hasIdled = true;
        }
        firstSeen = firstSeen == NONE ? time : firstSeen;
    }

    private void countRunts(long time) {
        if (lastChange != NONE && (double) (time - lastChange + resolution) < format.bitTime() / 2) {
            lastRunt = lastChange;
            runts.add(lastChange, time);
        }
        lastChange = time;
    }

    void end(long time) {
        endsAt = time;
        opening.change(time, Level.UNKNOWN);
        judging.betweenTransactions();
        rate.flush();
        if (firstSeen != NONE && !hasIdled) {
            CoverageLog.of(judging)
                    .leftOut(firstSeen, line, () -> line + " is never idle; check invert, or leave the line out");
        } else if (previousStart != NONE && !isMeasured) {
            CoverageLog.of(judging)
                    .leftOut(
                            previousStart,
                            line,
                            () -> "no character on " + line + " has edges far enough apart to show its rate");
        }
    }

    @Override
    public void character(UartCharacter character) {
        long start = character.start();
        Set<UartCharacter.Flaw> flaws = character.errors();
        if (judging.wantsAnnotations()) {
            judging.annotate(new Word(
                            start,
                            character.end(),
                            line,
                            line,
                            character.value(),
                            format.bits(),
                            flaws.stream().map(Names::of).toList())
                    .annotation());
        }

        judging.transaction(() -> line + " 0x%02X".formatted(character.value()));
        boolean isFramed = !flaws.contains(UartCharacter.Flaw.FRAMING);
        report(framing, isFramed, start, () -> "the character has no stop bit");
        if (format.parity() != UartFormat.Parity.NONE) {
            report(
                    parity,
                    !flaws.contains(UartCharacter.Flaw.PARITY),
                    start,
                    () -> "the parity bit is not " + Names.of(format.parity()));
        }
        if (!allowsBreaks) {
            noBreak.pass();
        }
        checkStopBits(start);
        previousStart = start;
        wasFramed = isFramed;
        if (isFramed && lastRunt < start) {
            measure(character);
        }
    }

    /** A receiver looks only at the middle of the first stop bit, so their length shows in when the next character starts. */
    private void checkStopBits(long start) {
        double stop = (double) (start - previousStart) / format.bitTime() - format.stopIndex();
        double least = format.stop() - stopSlack - (double) resolution / format.bitTime();
        if (previousStart != NONE && wasFramed && stop < least) {
            long before = previousStart;
            report(
                    framing,
                    false,
                    before,
                    () -> "the character before has " + Nanos.digits(Math.rint(stop * 10) / 10)
                            + " stop bits; it must have " + Nanos.digits(format.stop()));
        }
    }

    /** Two edges of one direction are delayed alike, so those are preferred to the character's last edge. */
    private void measure(UartCharacter character) {
        long span = lastActive - character.start();
        long bits = Math.round((double) span / format.bitTime());
        if (bits < format.stopIndex() - 3) {
            span = character.span();
            bits = character.spanBits() < format.stopIndex() - 1 ? 0 : character.spanBits();
        } else {
            rate.delayed((double) character.span() - (double) span / (double) bits * character.spanBits());
        }
        if (bits > 0) {
            rate.add(character.start(), span, bits);
            isMeasured = true;
        } else if (character.spanBits() > 0) {
            rate.addShort(character.start(), character.span(), character.spanBits());
        }
    }

    private void report(Findings findings, boolean holds, long at, Supplier<String> message) {
        findings.check(holds, isCoarse, at, line, message, format.bitTime() / 8);
    }

    @Override
    public void lineBreak(long start, long end) {
        judging.annotate(new Annotation(line, start, end, "break", !allowsBreaks));
        judging.betweenTransactions();
        if (!allowsBreaks) {
            noBreak.fail(
                    start,
                    line,
                    () -> line + " was active for " + Nanos.format((double) (end - start))
                            + "; if breaks are meant, --set breaks=true");
        } else if (end == endsAt && end - start > USUAL_BREAK * format.characterTime()) {
            CoverageLog.of(judging).leftOut(start, line, () -> line + " is still active when the capture ends");
        }
    }

    @Override
    public void partial(long start, long end, int value, int bits) {
        CoverageLog.of(judging).cut(start, line);
    }
}
