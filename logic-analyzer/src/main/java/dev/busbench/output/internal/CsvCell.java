package dev.busbench.output.internal;

import java.util.regex.Pattern;

/** Cells of a CSV file that a spreadsheet may open. */
public final class CsvCell {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]|[\t\r\n']");

    /** Where a cell would begin in a spreadsheet that splits at semicolons or tabs, and so overlooks the quotes. */
    private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t\\r\\n])(?=[ \"]*[-=+@])");

    private CsvCell() {}

    /**
     * Quoted text that is never a formula. Text that begins with an apostrophe gets one too, so that a program can take
     * the first one off again.
     */
    public static String text(String text) {
        return text.isEmpty()
                ? ""
                : (FORMULA.matcher(text).lookingAt() ? "\"'" : "\"")
                        + INNER_FORMULA.matcher(text).replaceAll("$1'").replace("\"", "\"\"") + "\"";
    }
}
