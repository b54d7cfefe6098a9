package dev.busbench.console.internal;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** A match that holds no more of the console's text than its groups. Positions count from the start of its line. */
final class LineMatch implements MatchResult {
    private final int[] bounds;
    private final @Nullable String[] groups;

    private LineMatch(int count) {
        bounds = new int[2 * count];
        groups = new String[count];
    }

    static LineMatch of(Matcher matcher, int lineStart) {
        LineMatch match = new LineMatch(matcher.groupCount() + 1);
        for (int group = 0; group < match.groups.length; group++) {
            boolean took = matcher.start(group) >= 0;
            match.groups[group] = matcher.group(group);
            match.bounds[2 * group] = took ? matcher.start(group) - lineStart : -1;
            match.bounds[2 * group + 1] = took ? matcher.end(group) - lineStart : -1;
        }
        return match;
    }

    @Override
    public int start() {
        return start(0);
    }

    @Override
    public int start(int group) {
        return bounds[2 * group];
    }

    @Override
    public int end() {
        return end(0);
    }

    @Override
    public int end(int group) {
        return bounds[2 * group + 1];
    }

    @Override
    public String group() {
        return Objects.requireNonNull(groups[0]);
    }

    @Override
    public @Nullable String group(int group) {
        return groups[group];
    }

    @Override
    public int groupCount() {
        return groups.length - 1;
    }
}
