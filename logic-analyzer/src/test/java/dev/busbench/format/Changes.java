package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Captures as lists that compare equal whatever the order of changes at one time. */
final class Changes {
    record Change(long time, int channel, Level level) {}

    private Changes() {}

    static List<Change> of(Capture capture) {
        List<Change> changes = new ArrayList<>();
        capture.stream((time, channel, level) -> changes.add(new Change(time, channel, level)));
        assertThat(changes).isSortedAccordingTo(Comparator.comparingLong(Change::time));
        return sorted(changes);
    }

    /** The changes in a file with this content. */
    static List<Change> in(byte[] content) throws IOException {
        Path file = Files.createTempFile("busbench", ".capture");
        try {
            return of(Captures.open(Files.write(file, content)));
        } finally {
            Files.delete(file);
        }
    }

    static List<Change> sorted(List<Change> changes) {
        return changes.stream()
                .sorted(Comparator.comparingLong(Change::time).thenComparingInt(Change::channel))
                .toList();
    }
}
