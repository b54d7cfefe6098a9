package dev.busbench.profiles.declared.internal.dbc;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a DBC file into statements. One ends at a semicolon, or before a line that starts with a keyword. */
final class DbcLexer {
    private static final int MOST_TOKENS = 500_000;
    private static final Pattern KEYWORD = Pattern.compile("(?:[A-Z][A-Z_]{0,30}_|VERSION|FILTER)(?![\\w])");
    /** Editors leave quotes and semicolons in a comment as they were typed, so its end is known by what follows. */
    private static final Pattern COMMENT_END =
            Pattern.compile("\"\\s{0,200}+;?+\\s{0,2000}+(?:\\z|//|\\x1a|" + KEYWORD.pattern() + ")");

    private static final Pattern SWALLOWED = Pattern.compile(
            "\n[ \t]{0,20}+(?:(?:BO_|VAL_|SIG_VALTYPE_) ++\\d|SG_ ++\\w++[ \\w]{0,20}:|BA_\\w{0,10}+ ++\"|CM_ )");
    private final String file;
    private final String text;
    private int at;
    private int line = 1;

    DbcLexer(String file, String text) {
        this.file = file;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean isPunctuation(char character) {
        return ":;,|@()[]".indexOf(character) >= 0;
    }

    /** The next statement, or null at the end of the file. */
    @Nullable
    DbcStatement next() {
        List<DbcStatement.Token> tokens = new ArrayList<>();
        int lastLine = line;
        while (skipBlanks()) {
            if (tokens.isEmpty() && text.charAt(at) == ';') {
                at++;
                continue;
            }
            if (!tokens.isEmpty() && line > lastLine && isAt(KEYWORD)) {
                break;
            }
            if (tokens.isEmpty() && !isAt(KEYWORD)) {
                throw InputException.at(
                        file,
                        line,
                        "expected a DBC keyword such as BO_ or SG_, but found "
                                + Names.quote(token(false).text()));
            }
            DbcStatement.Token token =
                    token(!tokens.isEmpty() && tokens.get(0).text().equals("CM_"));
            tokens.add(token);
            lastLine = line;
            if (tokens.size() > MOST_TOKENS) {
                throw InputException.at(file, line, "a statement has more than " + MOST_TOKENS + " parts");
            }
            if (!token.isQuoted() && token.text().equals(";")) {
                break;
            }
        }
        return tokens.isEmpty() ? null : new DbcStatement(file, tokens);
    }

    private boolean isAt(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    private static boolean isBlank(char character) {
        return character <= ' ' || Character.isSpaceChar(character) || character == '\ufeff' || character == '\u200b';
    }

    private boolean skipBlanks() {
        while (at < text.length()) {
            if (text.startsWith("//", at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (isBlank(text.charAt(at))) {
                line += text.charAt(at++) == '\n' ? 1 : 0;
            } else {
                return true;
            }
        }
        return false;
    }

    private DbcStatement.Token token(boolean isComment) {
        int start = at;
        char first = text.charAt(at++);
        if (first == '"') {
            return quoted(isComment);
        }
        while (!isPunctuation(first)
                && at < text.length()
                && !isBlank(text.charAt(at))
                && !isPunctuation(text.charAt(at))
                && text.charAt(at) != '"') {
            at++;
        }
        return new DbcStatement.Token(text.substring(start, at), false, line);
    }

    private DbcStatement.Token quoted(boolean isComment) {
        int start = at;
        int firstLine = line;
        // A lost quote must not silently turn the statements after it into text.
        for (; at < text.length() && !(text.charAt(at) == '\n' && isAt(SWALLOWED)); at++) {
            if (text.charAt(at) == '"'
                    && (isComment ? isAt(COMMENT_END) : text.charAt(at - 1) != '\\' || isAt(COMMENT_END))) {
                return new DbcStatement.Token(text.substring(start, at++).replace("\\\"", "\""), true, firstLine);
            }
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        throw InputException.at(
                file,
                firstLine,
                isComment
                        ? "this comment does not end with \"; before the next statement"
                        : "this text has no closing quote");
    }
}
