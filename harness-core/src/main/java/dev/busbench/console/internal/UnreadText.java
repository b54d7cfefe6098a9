package dev.busbench.console.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The console's text after the last match, in bounded memory, and the search through it. */
final class UnreadText {
    private static final int MOST_KEPT = 8 << 20;

    /** A match that is still being printed may be this long. */
    private static final int LONGEST_MATCH = 1 << 16;

    /** Unfinished text that is longer is not searched again at every character. */
    private static final int SHORT = 256;

    /** The character before {@link #start} stays, as it tells whether a line begins there. */
    private final StringBuilder text = new StringBuilder("\n");

    private int start = 1;

    /** No match of the present search can begin before this. */
    private int from = 1;

    private long dropped;

    /** How much unfinished text the last search of it saw. */
    private int searched;

    private boolean isBehind;

    /** How sure a match is. */
    enum Certainty {
        WHOLE,
        /** More text could lengthen it, but would change no group. */
        OPEN,
        /** It holds only if the line ends here. */
        NEEDS_LINE_END,
        /** More text could change what a group took. */
        OPEN_GROUP
    }

    /** A match, with its text. */
    record Found(Certainty certainty, MatchResult result, Map<String, String> groups, int end) {}

    void append(CharSequence more, int first, int end) {
        text.append(more, first, end);
        if (text.length() - start > MOST_KEPT) {
            int next = text.length() - MOST_KEPT / 2;
            dropped += Math.max(0, next - from);
            useUpTo(next);
        }
    }

    /** How many characters were given up before any search had seen them. */
    long dropped() {
        return dropped;
    }

    /** Forgets all, and takes what comes next for a new line. */
    void clear() {
        text.setLength(0);
        text.append('\n');
        start = 1;
        from = 1;
        dropped = 0;
    }

    /** The next search looks at all unread text again. */
    void rewind() {
        from = start;
        searched = 0;
    }

    /** Uses up all but this many characters. */
    void keepLast(int count) {
        useUpTo(Math.max(start, text.length() - count));
    }

    /** The unread lines that have ended. */
    Stream<String> wholeLines() {
        return text.substring(start, Math.max(start, text.lastIndexOf("\n"))).lines();
    }

    /** Whether the last search left out some unfinished text. */
    boolean isBehind() {
        return isBehind;
    }

    /** Tells the first match, if there is any. Unless it {@code isThorough}, it may leave long unfinished text for later. */
    void search(ConsolePattern pattern, boolean isThorough, Consumer<Optional<Found>> result) {
        Matcher matcher =
                pattern.compiled().matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        try {
            isBehind = false;
            if (!pattern.spansLines() && findInLines(matcher)) {
                result.accept(Optional.of(found(pattern, matcher, Certainty.WHOLE)));
                return;
            }
            int open = text.length() - from;
            isBehind = !isThorough && open > SHORT && open < searched + Math.min(searched, LONGEST_MATCH / 2);
            if (!isBehind) {
                result.accept(searchRest(pattern, matcher));
                searched = text.length() - from;
            }
        } catch (StackOverflowError e) {
            throw new InputException(
                    Names.quote(pattern.typed())
                            + " repeats a group too often for this much text; for any text over several lines, write (?s).*?",
                    e);
        }
    }

    /** Looks in each line that has ended. Only a match that needs the line end gets it. */
    private boolean findInLines(Matcher matcher) {
        for (int end = text.indexOf("\n", from); end >= 0; end = text.indexOf("\n", from)) {
            if (find(matcher, end) || (matcher.pattern().pattern().contains("\\") && find(matcher, end + 1))) {
                return true;
            }
            from = end + 1;
            searched = 0;
        }
        return false;
    }

    private Optional<Found> searchRest(ConsolePattern pattern, Matcher matcher) {
        if (!find(matcher, text.length())) {
            skipHopeless(matcher);
            return Optional.empty();
        }
        return Optional.of(found(pattern, matcher, matcher.hitEnd() ? certainty(matcher, pattern) : Certainty.WHOLE));
    }

    /** An expression that matches no text at all would pass a dead board, so it must find some, or an empty line. */
    private boolean find(Matcher matcher, int end) {
        matcher.region(from, end);
        while (matcher.find()) {
            int at = matcher.start();
            if (matcher.end() > at
                    || (at < text.length() && text.charAt(at) == '\n' && text.charAt(at - 1) == '\n')
                    || (at < text.length() && !matcher.pattern().matcher("").find())) {
                return true;
            }
        }
        return false;
    }

    private Certainty certainty(Matcher matcher, ConsolePattern pattern) {
        if (text.charAt(text.length() - 1) == '\n') {
            return Certainty.OPEN;
        }
        for (int group = 1; group <= matcher.groupCount(); group++) {
            if (matcher.end(group) == text.length()
                    && !(matcher.requireEnd() && pattern.typed().endsWith("$"))) {
                return Certainty.OPEN_GROUP;
            }
        }
        return matcher.requireEnd() ? Certainty.NEEDS_LINE_END : Certainty.OPEN;
    }

    private void skipHopeless(Matcher matcher) {
        from = Math.max(from, text.length() - LONGEST_MATCH);
        while (from < text.length() && !matcher.region(from, text.length()).lookingAt() && !matcher.hitEnd()) {
            from++;
        }
    }

    private Found found(ConsolePattern pattern, Matcher matcher, Certainty certainty) {
        Map<String, String> groups = new LinkedHashMap<>();
        pattern.groups().forEach((name, own) -> {
            String value = matcher.group(own);
            if (value != null) {
                groups.put(name, value);
            }
        });
        int lineStart = Math.max(text.lastIndexOf("\n", matcher.start() - 1) + 1, matcher.start() - LONGEST_MATCH);
        return new Found(certainty, LineMatch.of(matcher, lineStart), groups, matcher.end());
    }

    /** Uses up a match and all before it. */
    void use(Found found) {
        // An empty match at a line's end must not be found there again.
        boolean isEmpty = found.result().group().isEmpty();
        useUpTo(
                isEmpty && found.end() < text.length() && text.charAt(found.end()) == '\n'
                        ? found.end() + 1
                        : found.end());
    }

    /** Whether the last match left off within a line. */
    boolean isWithinLine() {
        return text.charAt(start - 1) != '\n';
    }

    /** Uses up the text to the next line end, if one has come. */
    Optional<String> nextLine() {
        int end = text.indexOf("\n", start);
        if (end < 0) {
            return Optional.empty();
        }
        String line = text.substring(start, end);
        useUpTo(end + 1);
        return Optional.of(line);
    }

    private void useUpTo(int position) {
        start = position;
        from = Math.max(from, start);
        if (start > text.length() / 2) {
            text.delete(0, start - 1);
            from -= start - 1;
            start = 1;
        }
    }
}
