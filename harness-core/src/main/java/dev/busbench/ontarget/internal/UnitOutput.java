package dev.busbench.ontarget.internal;

import dev.busbench.bench.BoardWatch;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows one framework's output, line by line. */
abstract class UnitOutput {
    private static final int MOST_NOTES = 8;
    private static final Pattern HEADING = Pattern.compile("[Tt]est run \\d+ of \\d|Running (TESTSUITE|test suite) ");

    private final Map<String, UnitCase> cases = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable String running;
    private @Nullable Totals totals;
    private long results;
    private boolean isAnnounced;

    /**
     * What a summary says.
     *
     * @param ran how many cases ran; -1 if it does not say
     */
    record Totals(String line, boolean isGood, long ran) {}

    abstract void take(String line);

    /** Takes a line, which may also be the heading of a run. */
    final void read(String line) {
        isAnnounced = isAnnounced || HEADING.matcher(line).find();
        take(line);
    }

    /** Whether there is any sign of a run. */
    final boolean hasBegun() {
        return isAnnounced || running != null || !cases.isEmpty();
    }

    /** A case has begun. One that was still running has no result, and cannot pass. */
    final void begin(String name) {
        abandon("the next case began before this one had a result");
        running = name;
        notes.clear();
    }

    final @Nullable String running() {
        return running;
    }

    /** A line that the running case printed, which may say why it fails. */
    final void note(String line) {
        if (running != null && notes.size() < MOST_NOTES && !line.isBlank()) {
            notes.add(BoardWatch.shorten(line.strip()));
        }
    }

    /** A case has ended. Of two results under one name the worse stays. */
    final void end(String name, Outcome outcome, String message) {
        String why = message.isBlank() && name.equals(running)
                ? String.join("\n", notes)
                : BoardWatch.shorten(message.strip());
        cases.merge(
                name,
                new UnitCase(name, outcome, why),
                (one, other) -> one.outcome() == Outcome.FAIL || other.outcome() == Outcome.SKIPPED ? one : other);
        running = name.equals(running) ? null : running;
        results++;
    }

    /** Fails the running case, if there is one. */
    final void abandon(String why) {
        if (running != null) {
            end(running, Outcome.FAIL, why);
        }
    }

    final void sumUp(Totals said) {
        abandon("the summary came before this case had a result");
        totals = said;
    }

    final boolean has(String name) {
        return cases.containsKey(name);
    }

    final List<UnitCase> cases() {
        return List.copyOf(cases.values());
    }

    /** How many results there have been. */
    final long results() {
        return results;
    }

    /** How many cases have a result. */
    final int size() {
        return cases.size();
    }

    final Optional<Totals> totals() {
        return Optional.ofNullable(totals);
    }

    static Outcome outcome(String word) {
        return word.equals("PASS")
                ? Outcome.PASS
                : word.equals("IGNORE") || word.equals("SKIP") ? Outcome.SKIPPED : Outcome.FAIL;
    }
}
