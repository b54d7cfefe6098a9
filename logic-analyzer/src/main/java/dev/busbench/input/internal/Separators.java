package dev.busbench.input.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what stands between the cells of delimited text. */
final class Separators {
    /** Excel's way to declare it, on the first line. */
    static final Pattern DECLARED =
            Pattern.compile("\\A\"?sep=([\\t -~])\"?[,;\\t ]*+(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);

    /** The comma comes last, because beside any of the others it marks decimals. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern PADDING = Pattern.compile("(?<=[,;])\\t(?=[^\\t,;])");
    private static final int LINES = 200;

    private Separators() {}

    /** The separator that most of the last lines of {@code head} have. A space stands for any run of spaces. */
    static char detect(String head) {
        Matcher declared = DECLARED.matcher(head);
        if (declared.find()) {
            return declared.group(1).charAt(0);
        }
        List<String> all = head.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("; "))
                .toList();
        List<String> lines = all.subList(Math.max(all.size() / 2, all.size() - LINES), all.size()).stream()
                .map(line ->
                        PADDING.matcher(QUOTED.matcher(line).replaceAll("q")).replaceAll(""))
                .toList();
        for (char candidate : CANDIDATES) {
            if (mostHave(lines, candidate)) {
                return candidate;
            }
        }
        for (char candidate : CANDIDATES) {
            if (lines.stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
                return candidate;
            }
        }
        return mostHave(lines.stream().map(String::strip).toList(), ' ') ? ' ' : ',';
    }

    private static boolean mostHave(List<String> lines, char separator) {
        return 2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size();
    }
}
