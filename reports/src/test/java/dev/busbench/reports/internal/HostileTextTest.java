package dev.busbench.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.Suite;
import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.ComparisonRecord.Drift;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.reports.internal.allure.TestDescription;
import dev.busbench.reports.internal.baseline.ComparisonView;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Text from a user or a device stays text in each part of a report. */
class HostileTextTest {
    private static final String TEXT = "${1+1} " + Sample.HOSTILE;

    private static void staysText(String html, int times) throws Exception {
        Document page = Sample.parse("<all>" + html + "</all>");
        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        String shown = "${1+1} <script>alert('x')</script> & \"]]> \\u0000\\u001b\\ud800\\uffff µ";
        assertThat(page.getDocumentElement().getTextContent().split(Pattern.quote(shown), -1))
                .hasSize(times + 1);
    }

    @Test
    void inWhatARecordSaysOfATest() throws Exception {
        TestRecord test = new TestRecord(
                TEXT,
                "",
                "p",
                Suite.PROTOCOL,
                Side.BOTH,
                Outcome.FAIL,
                TEXT,
                0,
                0,
                1,
                List.of(new RuleRecord(TEXT, "p", 1, Side.BOTH, Verdict.FAIL, 1, 1, List.of(), List.of())),
                List.of(new MeasurementRecord(TEXT, null, "V", 1.0, null, Verdict.FAIL, false)),
                List.of(new TimingRecord(TEXT, "ns", 1, 1, 1, 1, 1, null, null, null, Verdict.PASS, 0, 0)),
                null,
                List.of(),
                0,
                0,
                0,
                List.of());

        staysText(TestDescription.ofRecord(test, TEXT), 4);
        staysText(TestDescription.ofSum(test), 1);
    }

    @Test
    void inAComparison() throws Exception {
        ComparisonView view = new ComparisonView(new ComparisonRecord(
                "base",
                Outcome.FAIL,
                0.1,
                Collections.nCopies(15, "note"),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(new Drift(TEXT, TEXT, "ns", 1, 1, 1, Verdict.PASS))));

        staysText(view.entry(), 2);
        assertThat(view.page())
                .contains("${1+1} &lt;script&gt;", " more</summary>")
                .doesNotContain("<script", "\0", "\uD800");
    }

    @Test
    void inThePageThatStandsInForATraceTooLargeToView() {
        assertThat(Pages.fill(RunReport.class, "too-large.ftlh", Map.of("reason", TEXT, "trace", "traces/a.vcd")))
                .contains("${1+1} &lt;script&gt;", "'busbench view traces/a.vcd'")
                .doesNotContain("<script");
    }
}
