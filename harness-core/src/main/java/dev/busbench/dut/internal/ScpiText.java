package dev.busbench.dut.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.regex.Pattern;

/** What can be told of a SCPI message from its text. */
public final class ScpiText {
    private static final Pattern STRING = Pattern.compile("\"[^\"]*\"|'[^']*'");

    private ScpiText() {}

    /** Whether it holds a query, and so has a reply. */
    public static boolean asks(String message) {
        return STRING.matcher(message).replaceAll("").contains("?");
    }

    /** Returns the message, unless it is empty or would reach the instrument as two. */
    public static String requireOneLine(String message) {
        if (message.isBlank()
                || message.chars().anyMatch(character -> character != '\t' && Character.isISOControl(character))) {
            throw new InputException(Names.quote(message) + " is not one line of SCPI, such as 'OUTP OFF'");
        }
        return message;
    }
}
