package dev.busbench.console.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A regular expression for console text. Groups may be named as in Python too, and with underscores.
 *
 * @param groups the name that {@code compiled} has for each of the user's
 * @param spansLines whether it names a line end, and so is meant to go on past one
 */
public record ConsolePattern(String typed, Pattern compiled, Map<String, String> groups, boolean spansLines) {
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\Q.*?(?:\\\\E|$)|\\(\\?P?<(?<group>[A-Za-z_][\\w-]*)>|\\\\k<(?<back>[\\w-]+)>"
                    + "|(?<end>(?:\\\\r|\r)(?:\\\\n|\n|(?![?*])))|\\\\.",
            Pattern.DOTALL);

    private static final Pattern LINE_END = Pattern.compile("\\\\n|\n|\\\\R|\\(\\?[a-z]*s");
    private static final Pattern NEGATED_CLASS = Pattern.compile("\\[\\^[^]]*]");

    /**
     * Compiles it.
     *
     * @throws InputException if it is no regular expression
     */
    public static ConsolePattern of(String typed) {
        Map<String, String> groups = new LinkedHashMap<>();
        StringBuilder plain = new StringBuilder();
        Matcher token = TOKEN.matcher(typed);
        while (token.find()) {
            token.appendReplacement(plain, Matcher.quoteReplacement(translate(token, groups)));
        }
        String source = token.appendTail(plain).toString();
        try {
            return new ConsolePattern(
                    typed,
                    Pattern.compile(source, Pattern.MULTILINE | Pattern.UNIX_LINES),
                    groups,
                    LINE_END.matcher(NEGATED_CLASS.matcher(source).replaceAll(""))
                            .find());
        } catch (PatternSyntaxException e) {
            throw new InputException(Names.quote(typed) + " is not a regular expression: " + e.getDescription(), e);
        }
    }

    /** Compiles one that is held against single lines. */
    public static ConsolePattern ofLine(String typed) {
        ConsolePattern pattern = of(typed);
        if (pattern.spansLines() && !typed.contains("(?s")) {
            throw new InputException(
                    Names.quote(typed) + " has a line end in it, and is looked for in one line at a time");
        }
        return pattern;
    }

    private static String translate(Matcher token, Map<String, String> groups) {
        if (token.group("group") != null) {
            String own = "g" + groups.size();
            if (groups.putIfAbsent(token.group("group"), own) != null) {
                throw new InputException("two groups are named " + Names.quote(token.group("group")));
            }
            return "(?<" + own + ">";
        }
        if (token.group("back") != null) {
            return "\\k<" + groups.getOrDefault(token.group("back"), token.group("back")) + ">";
        }
        // Every line end of the text is an LF.
        return token.group("end") != null ? "\\n" : token.group();
    }
}
