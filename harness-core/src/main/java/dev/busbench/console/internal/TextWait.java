package dev.busbench.console.internal;

import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.trace.Nanos;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One wait for console text: what has been found so far, and whether that was in time. */
final class TextWait {
    /** The silence after which a line that looks like a prompt is taken for one. */
    private static final long PROMPT_PAUSE = Nanos.millis(200);

    private static final Pattern PROMPT = Pattern.compile("[>$#%?] ?\\z");

    private final ConsolePattern pattern;
    private final long timeout;
    private final long deadline;
    private final ConsoleLink link;
    private final boolean takesPrompts;
    private UnreadText.@Nullable Found found;
    private long foundAt;

    /** With {@code takesPrompts}, a line that has still not ended when the time is up counts as whole. */
    TextWait(ConsolePattern pattern, long start, long timeout, ConsoleLink link, boolean takesPrompts) {
        this.pattern = pattern;
        this.timeout = Math.min(timeout, Long.MAX_VALUE / 4);
        this.deadline = start + this.timeout;
        this.link = link;
        this.takesPrompts = takesPrompts;
    }

    /** Text that arrives later than this was printed too late. */
    long lastChance() {
        return deadline + link.latency();
    }

    void saw(Optional<UnreadText.Found> match, long arrivedAt) {
        if (arrivedAt > lastChance()) {
            return;
        }
        // A match that could only grow longer was there from when it was first seen.
        boolean stood = found != null && found.certainty() == UnreadText.Certainty.OPEN;
        found = match.orElse(null);
        foundAt = stood ? foundAt : arrivedAt;
    }

    /** When to look again if no more text comes. */
    long nextLook(long arrivedAt) {
        return looksLikePrompt() ? Math.min(lastChance(), arrivedAt + PROMPT_PAUSE) : lastChance();
    }

    /** Whether the match will do, after this much silence. */
    boolean isOver(long silence) {
        return found != null
                && (found.certainty() == UnreadText.Certainty.WHOLE || (looksLikePrompt() && silence >= PROMPT_PAUSE));
    }

    private boolean looksLikePrompt() {
        return takesPrompts
                && found != null
                && PROMPT.matcher(found.result().group()).find();
    }

    /**
     * The match.
     *
     * @param dropped how many characters were given up before they could be searched
     */
    UnreadText.Found result(Supplier<String> lastSeen, long dropped) {
        String within = Names.quote(pattern.typed()) + " within " + Nanos.format((double) timeout);
        if (found == null || (found.certainty() == UnreadText.Certainty.NEEDS_LINE_END && !isPrompt(found))) {
            String message = "the console printed no line with " + within + "; " + lastSeen.get();
            if (dropped > 0) {
                throw new InconclusiveException(message + "; but " + dropped
                        + " characters of a flood were dropped unread, so expect the text before a long wait");
            }
            throw new AssertionError(message);
        }
        if (found.certainty() == UnreadText.Certainty.OPEN_GROUP && !looksLikePrompt()) {
            throw new InconclusiveException(
                    "the console printed " + Names.quote(found.result().group()) + " for " + within
                            + ", but nothing after it, so the value may be cut short");
        }
        if (foundAt > deadline && link.keepsTime()) {
            throw new InconclusiveException("the console printed " + within + " or just after: it came "
                    + Nanos.format((double) (foundAt - deadline)) + " late through a port whose latency is "
                    + Nanos.format((double) link.latency()));
        }
        return found;
    }

    private boolean isPrompt(UnreadText.Found match) {
        MatchResult result = match.result();
        return looksLikePrompt()
                || (takesPrompts
                        && IntStream.rangeClosed(1, result.groupCount())
                                .noneMatch(group -> result.end(group) == result.end()));
    }
}
