package dev.busbench.profiles.internal;

import dev.busbench.decode.UartFormat;
import dev.busbench.input.Names;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import org.jspecify.annotations.Nullable;

/** The rule that the characters on one UART line have the right rate, parity and stop bits. */
public final class CharacterFormat {
    private final Findings findings;
    private final String line;
    private final UartFormat format;
    private final double tolerance;
    private final Limits rates;
    private final long resolution;
    private final @Nullable Tally bitTimes;
    private long earliestStart = Long.MIN_VALUE;

    /** Checks of {@code rule}, which should be {@link Rule#bitLevel}. The {@code tolerance} is a percentage of the rate. */
    public CharacterFormat(Judging judging, Rule rule, String line, UartFormat format, double tolerance) {
        this.findings = judging.findings(rule);
        this.line = line;
        this.format = format;
        this.tolerance = tolerance;
        this.rates = Limits.around(Quantity.count(format.baud()), Quantity.percent(tolerance));
        this.resolution = judging.resolution(line);
        this.bitTimes =
                judging.hasRealEdges() ? judging.timing(line + " bit time", Limits.none(Unit.NANOSECONDS), line) : null;
    }

    /** A receiver for a line of the capture. Edges that were rebuilt from a port's bytes are exact within a character. */
    public static UartReceiver receiver(
            Judging judging, String line, UartFormat format, UartReceiver.Listener listener) {
        return new UartReceiver(format, judging.hasRealEdges() ? judging.resolution(line) : 0, listener);
    }

    /** Whether a receiver would accept the character. */
    public static boolean isSound(UartCharacter character) {
        return !character.errors().contains(UartCharacter.Flaw.FRAMING)
                && !character.errors().contains(UartCharacter.Flaw.PARITY);
    }

    /** Judges the line's next character, unless the receiver may be out of step. */
    public void check(UartCharacter character) {
        if (character.errors().contains(UartCharacter.Flaw.UNSYNCED)) {
            return;
        }
        long start = character.start();
        if (character.errors().contains(UartCharacter.Flaw.FRAMING)) {
            findings.fail(start + format.offset(format.stopIndex()), line, () -> name(character) + " had no stop bit");
        } else if (character.errors().contains(UartCharacter.Flaw.PARITY)) {
            findings.fail(
                    start + format.offset(format.stopIndex() - 1),
                    line,
                    () -> name(character) + " had the wrong parity bit; the parity must be "
                            + Names.of(format.parity()));
        } else if (start < earliestStart) {
            findings.fail(
                    start,
                    line,
                    () -> name(character) + " began before the " + Nanos.digits(format.stop())
                            + " stop bits of the one before were over");
        } else {
            rate(character);
        }
        if (format.stop() > 1) {
            // The receiver reads only the first stop bit; the others show in the distance to the next start.
            earliestStart = start + (long) (format.characterTime() / (1 + tolerance / 100)) - resolution;
        }
    }

    /** Fails a break, for a protocol that has none. */
    public void lineBreak(long start, long end) {
        findings.fail(
                start + format.offset(format.stopIndex()),
                line,
                () -> line + " stayed active for " + Nanos.format(end - start) + ", where a stop bit was due");
    }

    private void rate(UartCharacter character) {
        // Over a few bits, a driver's unequal rise and fall would pass for a wrong rate.
        if (2 * character.spanBits() < format.stopIndex()) {
            return;
        }
        double baud = 1e9 / character.bitTime();
        Verdict verdict = rates.judge(baud, baud * resolution / character.span());
        if (verdict == Verdict.INCONCLUSIVE && character.spanBits() < format.bits()) {
            // A character with a later last edge may still settle it.
            return;
        }
        if (bitTimes != null) {
            bitTimes.add(character.start(), character.bitTime());
        }
        findings.report(
                verdict,
                character.start(),
                line,
                () -> name(character) + " came at " + Math.round(baud) + " baud; it must be within "
                        + Quantity.percent(tolerance) + " of " + Math.round(format.baud()));
    }

    private String name(UartCharacter character) {
        return "the character " + Hex.of(character.value()) + " on " + line;
    }
}
