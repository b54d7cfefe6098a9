package dev.busbench.format.internal.csv;

import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import java.util.regex.Pattern;

/**
 * Refuses the totals that a spreadsheet's user has put under the samples. A label in a column of times or levels is an
 * error anyway, so this looks after a first column that nothing else reads.
 *
 * @param isUnread whether the first column is such a one
 * @param numbersRows whether it numbers the rows
 * @param statedRows how many samples the file says that it has
 */
record SummaryRows(boolean isUnread, boolean numbersRows, long statedRows) {
    private static final Pattern LABEL =
            Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|gesamt|average|avg|mean) ?:?");

    /**
     * Checks a row that has {@code rowsBefore} samples above it.
     *
     * @param leaps whether its time is out of step with theirs
     */
    void check(DelimitedText row, long rowsBefore, boolean leaps) {
        boolean isExtra = rowsBefore >= statedRows;
        String label = isUnread && Character.isLetter(row.byteAt(0, 0)) ? row.text(0) : "";
        if (!label.isEmpty() && (isExtra || numbersRows || LABEL.matcher(label).matches())) {
            throw row.error("the row " + Names.quote(label) + " is not a sample; remove it");
        }
        if (isExtra && leaps) {
            throw row.error("the file states " + statedRows + " samples, and this row does not follow on; remove it");
        }
    }
}
