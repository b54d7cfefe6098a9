package dev.busbench.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Looks things up by the name a user typed, and suggests the nearest one after a slip. */
public final class Names {
    private static final int MOST_LISTED = 40;
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /**
     * Finds the candidate called {@code typed}, ignoring case, and taking {@code _} for {@code -}.
     *
     * @param kind what is being looked for, such as "profile"
     * @throws InputException with the nearest name, if there is no such candidate
     */
    public static <T> T find(String kind, String typed, Collection<? extends T> candidates, Function<T, String> name) {
        List<String> known = new ArrayList<>();
        for (T candidate : candidates) {
            if (isSame(name.apply(candidate), typed)) {
                return candidate;
            }
            known.add(name.apply(candidate));
        }
        String hint = nearest(typed, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(".");
        throw new InputException("unknown " + kind + " " + quote(typed) + hint + " Known: " + list(known));
    }

    /** Whether {@link #find} takes the two for one name. */
    @API(status = API.Status.INTERNAL)
    public static boolean isSame(String one, String other) {
        return fold(one).equals(fold(other));
    }

    /** The known name that is fewest edits away, unless even that one has little in common with {@code typed}. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = fold(typed);
        ToIntFunction<String> cost = name -> fold(name).contains(wanted) ? 1 : distance(wanted, fold(name));
        return known.stream()
                .min(Comparator.comparingInt(cost))
                .filter(name -> cost.applyAsInt(name) <= Math.max(2, wanted.length() / 2));
    }

    /** The names, separated by commas; a long list is cut. */
    public static String list(Collection<String> names) {
        String shown = names.stream().limit(MOST_LISTED).map(Names::printable).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? shown + " and " + (names.size() - MOST_LISTED) + " more" : shown;
    }

    /** Text from a file or a user, made short and safe for a message. */
    public static String quote(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The text with its control characters replaced, so that it cannot steer a terminal. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? '?' : chars[i];
        }
        return new String(chars);
    }

    /** An enum constant as users type it: {@code NOT_OBSERVED} is {@code not-observed}. */
    public static String of(Enum<?> constant) {
        return fold(constant.name());
    }

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
