package dev.busbench.rule;

/**
 * One row of a protocol's rule table. The protocol's monitor holds the logic.
 *
 * @param number its number in the protocol's published description, or 0
 * @param text what holds when the rule passes
 * @param needsLiveBench whether passing takes knowledge of what the harness drove; a capture can only fail such a rule
 * @param needsRealEdges whether it is about bits and their timing, which a rebuilt channel cannot show
 */
public record Rule(String id, int number, Side side, String text, boolean needsLiveBench, boolean needsRealEdges) {

    /** A rule that a capture can show. */
    public static Rule of(String id, Side side, String text) {
        return new Rule(id, 0, side, text, false, false);
    }

    /** This rule with its published number. */
    public Rule numbered(int published) {
        return new Rule(id, published, side, text, needsLiveBench, needsRealEdges);
    }

    /** This rule, marked as needing a live bench. */
    public Rule live() {
        return new Rule(id, number, side, text, true, needsRealEdges);
    }

    /** This rule, marked as not observable through a serial adapter. */
    public Rule bitLevel() {
        return new Rule(id, number, side, text, needsLiveBench, true);
    }

    /** The rule as messages name it, such as {@code rule 10 ack-only}. */
    public String label() {
        return "rule " + (number > 0 ? number + " " : "") + id;
    }
}
