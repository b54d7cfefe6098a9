package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.reports.internal.viewer.ViewerPage;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;

/** What the tests of the viewer's page share: a browser, and ways to look at the page. */
abstract class ViewerInBrowser extends InBrowser {

    @AfterEach
    void thePageHadNoErrorsAndUsedNoNetwork() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests()).isNotEmpty().noneMatch(url -> url.matches("(?s)(http|ws).*"));
    }

    static Trace clock(long step, int steps) {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("CLK")));
        IntStream.rangeClosed(0, steps).forEach(i -> recorder.change(i * step, 0, Level.of(i % 2 == 1)));
        return recorder.trace();
    }

    void show(ViewerPage page, String link) throws IOException {
        Path file = folder.resolve("page.html");
        WholeFile.write(file, page::writeTo);
        open(file.toUri() + link);
    }

    static void open(Object url) {
        browser.navigate(url);
        browser.evaluate("ready.then(viewer => { window.viewer = viewer; })");
        browser.awaitFrame();
    }

    static double view(String property) {
        browser.awaitFrame();
        return browser.evaluate("viewer.view." + property).asDouble();
    }

    static int x(long time) {
        return browser.evaluate("waveform.getBoundingClientRect().left + viewer.view.x(arguments[0])", time)
                .asInt();
    }

    static int y(int lane) {
        return browser.evaluate(
                        "waveform.getBoundingClientRect().top + viewer.waveform.placed[arguments[0]].top + 17", lane)
                .asInt();
    }

    static JsonNode pixel(long time) {
        return browser.evaluate(
                "[...waveform.getContext('2d').getImageData(viewer.view.x(arguments[0]), AXIS + 17, 1, 1).data]", time);
    }

    static String namesInView() {
        browser.awaitFrame();
        return browser.evaluate("viewer.waveform.placed.map(({lane}) => lane.name).join()")
                .asText();
    }
}
