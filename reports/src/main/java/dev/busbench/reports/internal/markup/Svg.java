package dev.busbench.reports.internal.markup;

/** Writes SVG elements. There is no style sheet and no id, so that many drawings can share one page. */
public final class Svg {
    /** The advance of one character of the monospaced font, with a little to spare. */
    public static final double CHAR_WIDTH = 7.3;

    private static final String FONT = "ui-monospace,SFMono-Regular,Menlo,Consolas,DejaVu Sans Mono,monospace";

    private final StringBuilder body = new StringBuilder();

    /** A coordinate to a tenth of a pixel, in any locale. */
    public static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** Path data for a rectangle. */
    public static String box(double x, double y, double width, double height) {
        return "M" + number(x) + " " + number(y) + "h" + number(width) + "v" + number(height) + "H" + number(x) + "z";
    }

    /** Path data for a straight line. */
    public static String line(double x1, double y1, double x2, double y2) {
        return "M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2);
    }

    /** How many characters fit in a width. */
    public static int charsIn(double width) {
        return (int) (width / CHAR_WIDTH);
    }

    /** A filled shape. */
    public void fill(CharSequence path, String colour, double opacity) {
        path(path, "fill='" + colour + "' fill-opacity='" + opacity + "'");
    }

    /** A solid line. */
    public void stroke(CharSequence path, String colour, double width) {
        path(path, "fill='none' stroke='" + colour + "' stroke-width='" + width + "'");
    }

    /** A dashed line. */
    public void dashed(CharSequence path, String colour) {
        path(path, "fill='none' stroke='" + colour + "' stroke-dasharray='4 3'");
    }

    /** An outlined, tinted shape. */
    public void shape(CharSequence path, String colour) {
        path(path, "fill='" + colour + "' fill-opacity='.18' stroke='" + colour + "'");
    }

    public void rounded(double x, double y, double width, double height, String fill, String stroke) {
        body.append("<rect x='%s' y='%s' width='%s' height='%s' rx='6' fill='%s' stroke='%s'/>\n"
                .formatted(number(x), number(y), number(width), number(height), fill, stroke));
    }

    /** Text whose {@code anchor} is {@code start}, {@code middle} or {@code end}. */
    public void text(double x, double baseline, String anchor, String colour, String text) {
        if (!text.isEmpty()) {
            body.append("<text x='" + number(x) + "' y='" + number(baseline) + "' text-anchor='" + anchor + "' fill='"
                    + colour + "'>" + Markup.escape(text) + "</text>\n");
        }
    }

    /** Text that keeps its spaces, as a console's columns need. */
    public void verbatim(double x, double baseline, String colour, String text) {
        body.append("<text x='" + number(x) + "' y='" + number(baseline) + "' style='white-space:pre' fill='" + colour
                + "'>" + Markup.escape(text) + "</text>\n");
    }

    /** Draws things that show a tooltip. */
    public void titled(String tooltip, Runnable drawing) {
        body.append("<g><title>").append(Markup.escape(tooltip)).append("</title>");
        drawing.run();
        body.append("</g>\n");
    }

    public void bold(Runnable drawing) {
        body.append("<g font-weight='bold'>");
        drawing.run();
        body.append("</g>\n");
    }

    /** Draws another drawing's elements on top of these. */
    public void add(Svg other) {
        body.append(other.body);
    }

    /** The whole drawing; {@code label} is what a screen reader says. */
    public String document(int width, int height, String label) {
        return ("<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %1$s %2$s' role='img'"
                        + " aria-label='%s' font-family='%s' font-size='12' stroke-linejoin='round'>\n%s</svg>\n")
                .formatted(width, height, Markup.escape(label), FONT, body);
    }

    private void path(CharSequence path, String attributes) {
        if (!path.isEmpty()) {
            body.append("<path d='")
                    .append(path)
                    .append("' ")
                    .append(attributes)
                    .append("/>\n");
        }
    }
}
