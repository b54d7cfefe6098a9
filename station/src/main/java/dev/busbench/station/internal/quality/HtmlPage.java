package dev.busbench.station.internal.quality;

import static dev.busbench.reports.internal.markup.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.station.internal.results.BoardRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds a self-contained page. All but {@link #raw} escape what they are given. */
final class HtmlPage {
    private final StringBuilder body = new StringBuilder();

    HtmlPage raw(String html) {
        body.append(html);
        return this;
    }

    HtmlPage add(String tag, String style, Object text) {
        return raw(element(tag, style, text)).raw("\n");
    }

    static String element(String tag, String style, Object text) {
        return "<" + tag + (style.isEmpty() ? "" : " class='" + style + "'") + ">" + escape(text) + "</" + tag + ">";
    }

    /** Opens a table. */
    HtmlPage table(String style, String... headings) {
        raw("<table class='" + style + "'><tr>");
        Arrays.stream(headings).forEach(heading -> add("th", "", heading));
        return raw("</tr>");
    }

    /** A row whose last cell has a style. */
    HtmlPage row(String style, Object... cells) {
        raw("<tr>");
        for (int i = 0; i < cells.length; i++) {
            add("td", i == cells.length - 1 ? style : "", cells[i]);
        }
        return raw("</tr>");
    }

    /** Who tested what, where and when. */
    HtmlPage facts(BoardRecord record) {
        return facts(RecordWording.facts(record));
    }

    HtmlPage facts(Map<String, String> rows) {
        raw("<table class='facts'>");
        rows.forEach((name, value) ->
                raw("<tr>").add("th", "", name).add("td", "", value).raw("</tr>"));
        return raw("</table>");
    }

    HtmlPage measurements(List<MeasurementRecord> measurements) {
        table("measurements", "measurement", "value", "low", "high", "verdict");
        for (MeasurementRecord measured : measurements) {
            row(
                    measured.marginal() ? "marginal" : measured.verdict().toString(),
                    measured.name(),
                    RecordWording.value(measured.value(), measured.unit()),
                    RecordWording.value(measured.low(), measured.unit()),
                    RecordWording.value(measured.high(), measured.unit()),
                    RecordWording.verdict(measured));
        }
        return raw("</table>");
    }

    String document(String title, String style) {
        try (InputStream css = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
            return """
                    <!doctype html>
                    <html lang='en'><head><meta charset='utf-8'>
                    <meta name='viewport' content='width=device-width,initial-scale=1'>
                    <title>%s</title><style>%s</style></head>
                    <body class='%s'>%s</body></html>
                    """.formatted(escape(title), new String(css.readAllBytes(), UTF_8), style, body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
