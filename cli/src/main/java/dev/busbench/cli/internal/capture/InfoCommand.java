package dev.busbench.cli.internal.capture;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.busbench.cli.internal.option.FormatOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Table;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.detect.internal.BusDetector;
import dev.busbench.detect.internal.Detection;
import dev.busbench.filter.internal.EdgeCounter;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busbench info}. */
@Command(description = "Lists a capture's channels, with their edge counts.")
public final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CaptureOptions capture;

    @Mixin
    private FormatOption format;

    @Option(names = "--detect", description = "Also finds the standard buses, and prints the options that decode them.")
    private boolean detect;

    public InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        boolean json = format.wantsJson();
        Capture opened = capture.open(terminal, detect);
        BusDetector detector = detect ? new BusDetector(opened) : null;
        EdgeCounter counter = EdgeCounter.of(detector == null ? opened : detector.watching());
        Detection detection = detector == null ? null : detector.result();
        terminal.status("");
        if (json) {
            json(counter, detection);
        } else {
            text(counter, detection);
        }
        return ExitCode.PASS;
    }

    private void text(EdgeCounter counter, @Nullable Detection detection) {
        terminal.out()
                .println(Nanos.format(counter.end() - counter.start()) + ", from " + Nanos.exactInstant(counter.start())
                        + " to " + Nanos.exactInstant(counter.end()));
        Table table = new Table().row("channel", "edges", "first edge", "last edge", "gaps", "resolution");
        for (EdgeCounter.Count count : counter.counts()) {
            long resolution = count.channel().resolution();
            table.row(
                    Names.printable(count.channel().name()),
                    count.edges(),
                    count.edges() == 0 ? "-" : Nanos.exactInstant(count.firstEdge()),
                    count.edges() == 0 ? "-" : Nanos.exactInstant(count.lastEdge()),
                    count.gaps(),
                    Nanos.format(Math.max(1, resolution)));
        }
        table.print(terminal.out(), "");
        if (detection != null) {
            terminal.out().println();
            DetectionReport.lines(detection, "", BusOptions.DECODER).forEach(terminal.out()::println);
        }
    }

    private void json(EdgeCounter counter, @Nullable Detection detection) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(terminal.out()).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format_version", 1);
            json.writeNumberField("start_ns", counter.start());
            json.writeNumberField("end_ns", counter.end());
            json.writeArrayFieldStart("channels");
            for (EdgeCounter.Count count : counter.counts()) {
                json.writeStartObject();
                json.writeStringField("name", count.channel().name());
                json.writeNumberField("edges", count.edges());
                json.writeNumberField("first_edge_ns", count.firstEdge());
                json.writeNumberField("last_edge_ns", count.lastEdge());
                json.writeNumberField("gaps", count.gaps());
                json.writeNumberField(
                        "resolution_ns", Math.max(1, count.channel().resolution()));
                json.writeEndObject();
            }
            json.writeEndArray();
            if (detection != null) {
                DetectionReport.write(detection, json);
            }
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
