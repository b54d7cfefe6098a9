package dev.busbench.benchmarks;

import dev.busbench.output.internal.WholeFile;
import dev.busbench.reports.internal.viewer.ViewerPage;
import dev.busbench.testing.Browser;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** How long the viewer takes to open and to draw a frame, beside a canvas that strokes every edge. */
public final class ViewerBenchmark {
    private static final int CHANNELS = 8;

    /** Reading a pixel makes the browser finish the drawing that it has put off. */
    private static final String FRAME = """
            ready.then(viewer => {
              const { view, capture } = viewer;
              const context = waveform.getContext("2d");
              const everyEdge = () => capture.wires.forEach(({ times, levels }, lane) => {
                context.beginPath();
                times.forEach((time, i) => {
                  context.lineTo(view.x(time), lane * LANE + 19 * levels[i - 1]);
                  context.lineTo(view.x(time), lane * LANE + 19 * levels[i]);
                });
                context.stroke();
              });
              const [zoom, isPeer] = arguments;
              const frames = Array.from({ length: isPeer ? 1 : 31 }, (_, i) => {
                view.show(view.whole * (0.3 + i / 100), view.whole / zoom);
                const start = performance.now();
                if (isPeer) everyEdge(); else viewer.draw();
                context.getImageData(0, 0, 1, 1);
                return performance.now() - start;
              });
              return frames.sort((a, b) => a - b)[frames.length >> 1];
            })""";

    private ViewerBenchmark() {}

    public static void main(String[] args) throws IOException {
        int edges = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
        Path file = Files.createTempFile("viewer", ".html");
        try (Browser browser = new Browser()) {
            WholeFile.write(file, page(edges)::writeTo);
            browser.navigate(file.toUri());
            System.out.printf(
                    "%,d edges on %d channels: %,d bytes, open in %.0f ms%n",
                    edges,
                    CHANNELS,
                    Files.size(file),
                    browser.evaluate("ready.then(() => performance.now())").asDouble());
            double slowest = 0;
            for (int zoom = 1; zoom <= 10_000; zoom *= 10) {
                double frame = browser.evaluate(FRAME, zoom, false).asDouble();
                slowest = Math.max(slowest, frame);
                System.out.printf("zoom %5d: median frame %.1f ms%n", zoom, frame);
            }
            double peer = browser.evaluate(FRAME, 1, true).asDouble();
            System.out.printf("stroking every edge: %.0f ms, %.0f times the slowest of those%n", peer, peer / slowest);
        } finally {
            Files.delete(file);
        }
    }

    private static ViewerPage page(int edges) {
        TraceRecorder recorder = new TraceRecorder(IntStream.range(0, CHANNELS)
                .mapToObj(i -> Channel.exact("D" + i))
                .toList());
        IntStream.range(0, CHANNELS).forEach(channel -> recorder.change(0, channel, Level.LOW));
        SplittableRandom random = new SplittableRandom(1);
        BitSet high = new BitSet();
        for (int i = 1; i <= edges; i++) {
            int channel = random.nextInt(CHANNELS);
            high.flip(channel);
            recorder.change(i * 100L + random.nextInt(100), channel, Level.of(high.get(channel)));
        }
        ViewerPage page = new ViewerPage("benchmark", recorder.trace());
        for (long start = 0; start < edges * 100L; start += 1600) {
            page.annotate(new Annotation("words", start, start + 1400, "%02X".formatted(random.nextInt(256)), false));
        }
        return page;
    }
}
