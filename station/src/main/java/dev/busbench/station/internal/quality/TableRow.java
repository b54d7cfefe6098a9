package dev.busbench.station.internal.quality;

import dev.busbench.record.internal.MeasurementRecord;
import java.util.List;
import java.util.stream.Stream;

/** A row of the table in {@code parts.ftlh}. {@code style} is the class of its last cell. */
public record TableRow(String style, List<String> cells) {
    static TableRow of(String style, Object... cells) {
        return new TableRow(style, Stream.of(cells).map(String::valueOf).toList());
    }

    static TableRow of(MeasurementRecord measured) {
        return of(
                measured.marginal() ? "marginal" : measured.verdict().toString(),
                measured.name(),
                RecordWording.value(measured.value(), measured.unit()),
                RecordWording.value(measured.low(), measured.unit()),
                RecordWording.value(measured.high(), measured.unit()),
                RecordWording.verdict(measured));
    }
}
