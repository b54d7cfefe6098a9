package dev.busbench.profiles.declared.internal.dbc;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The tokens of one statement of a DBC file, which are taken from left to right. */
final class DbcStatement {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");
    private final String file;
    private final List<Token> tokens;
    private int next = 1;

    record Token(String text, boolean isQuoted, int line) {}

    DbcStatement(String file, List<Token> tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    String keyword() {
        return tokens.get(0).text();
    }

    int line() {
        return tokens.get(0).line();
    }

    boolean hasMore() {
        return next < tokens.size();
    }

    boolean isQuoted() {
        return hasMore() && tokens.get(next).isQuoted();
    }

    /** Takes the next token if it is this one. */
    boolean skip(String text) {
        boolean isThere = hasMore() && !isQuoted() && tokens.get(next).text().equals(text);
        next += isThere ? 1 : 0;
        return isThere;
    }

    void expect(String text) {
        if (!skip(text)) {
            throw expected("'" + text + "'");
        }
    }

    String word(String what) {
        if (!hasMore()
                || isQuoted()
                || DbcLexer.isPunctuation(tokens.get(next).text().charAt(0))) {
            throw expected(what);
        }
        return Names.printable(tokens.get(next++).text());
    }

    String quoted(String what) {
        if (!isQuoted()) {
            throw expected(what + " in quotes");
        }
        return Names.printable(tokens.get(next++).text());
    }

    boolean isNumber() {
        return hasMore() && NUMBER.matcher(tokens.get(next).text().strip()).matches();
    }

    BigDecimal number(String what) {
        if (!isNumber()) {
            throw expected(what);
        }
        return new BigDecimal(tokens.get(next++).text().strip());
    }

    long whole(String what, long min, long max) {
        BigDecimal number = number(what).stripTrailingZeros();
        if (number.scale() > 0
                || number.compareTo(BigDecimal.valueOf(min)) < 0
                || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            next--;
            throw expected(what + " from " + min + " to " + max);
        }
        return number.longValue();
    }

    /** The names up to the end of the statement's first line. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        while (hasMore() && tokens.get(next).line() == line()) {
            if (!skip(",") && !skip(";")) {
                names.add(word("a node's name"));
            }
        }
        end();
        return names;
    }

    void end() {
        if (hasMore()) {
            throw expected("a new statement, such as BO_ or SG_");
        }
    }

    InputException expected(String what) {
        Token token = tokens.get(Math.min(next, tokens.size() - 1));
        return InputException.at(
                file,
                token.line(),
                keyword() + ": expected " + what + ", but "
                        + (hasMore() ? "found " + Names.quote(token.text()) : "the statement ends"));
    }

    InputException error(String cause) {
        return InputException.at(file, line(), cause);
    }
}
