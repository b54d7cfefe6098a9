package dev.busbench.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Timings;
import dev.busbench.timing.Unit;
import dev.busbench.trace.internal.SpillException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Isolated, as it moves the folder for temporary files. */
@Isolated
class SpilledTraceTest {
    private static final List<Channel> CHANNELS = List.of(Channel.exact("A"), Channel.exact("B"), Channel.exact("C"));

    private final Trace held = record(new TraceRecorder(CHANNELS));
    private final Trace spilled = record(new TraceRecorder(CHANNELS, 7));

    private record Text(String text) implements Note {}

    @Test
    void streamsTheSameChangesAndNotes() {
        assertThat(List.of(held.changes().isSpilled(), spilled.changes().isSpilled()))
                .containsExactly(false, true);
        assertThat(events(spilled)).hasSizeGreaterThan(1000).isEqualTo(events(held));
    }

    @Test
    void aWindowIsWhatReadingItAllWouldGive() {
        Capture plain = new Capture() {
            @Override
            public List<Channel> channels() {
                return CHANNELS;
            }

            @Override
            public void stream(BitSet wanted, EdgeSink sink) {
                held.stream(wanted, sink);
            }
        };
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            long from = held.changes().time(random.nextInt(held.size())) + random.nextInt(3) - 1;
            long to = held.changes().time(random.nextInt(held.size())) + random.nextInt(3) - 1;
            Trace window = Trace.window(spilled, from, to);
            assertThat(events(window)).isEqualTo(events(Trace.window(plain, from, to)));
            long middle = from + (to - from) / 2;
            assertThat(events(Trace.window(window, middle, to)))
                    .isEqualTo(events(Trace.window(Trace.window(plain, from, to), middle, to)));
        }
    }

    @Test
    void aSpilledSignalIsMeasuredWhole() {
        TraceRecorder recorder = new TraceRecorder(CHANNELS, 1000);
        for (int i = 0; i <= 600_000; i++) {
            recorder.change(10L * i + (i > 400_000 ? 3 : 0), 0, Level.of(i % 2 == 1));
        }
        var period = Timings.period(recorder.trace().signal("A"), Limits.none(Unit.NANOSECONDS));
        assertThat(List.of(period.count(), (long) period.min(), (long) period.max()))
                .containsExactly(299_999L, 20L, 23L);
    }

    @Test
    void aSnapshotKeepsWhatIsLaterTruncated() {
        ChangeLog log = new ChangeLog(1, 4);
        for (int i = 0; i < 30; i++) {
            log.add(i, 0, Level.of(i % 2 == 1));
        }
        Changes before = log.snapshot();
        log.truncate(10);
        assertThat(log.level(0)).isEqualTo(Level.HIGH);
        log.add(100, 0, Level.UNKNOWN);
        Changes after = log.snapshot();
        assertThat(List.of(before.time(10), after.time(9), after.time(10), after.size(0)))
                .containsExactly(10L, 9L, 100L, 11L);
    }

    @Test
    void anInterruptDoesNotCloseTheFile() {
        Thread.currentThread().interrupt();
        try {
            assertThat(events(spilled)).isEqualTo(events(held));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theFileHasNoName(@TempDir Path folder) {
        spillingTo(
                folder,
                () -> assertThat(record(new TraceRecorder(CHANNELS, 7)).size()).isEqualTo(held.size()));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTraceThatLostAChangeIsNeverHandedOut(@TempDir Path folder) {
        TraceRecorder recorder = new TraceRecorder(CHANNELS, 7);
        spillingTo(
                folder.resolve("gone"),
                () -> assertThatThrownBy(() -> record(recorder))
                        .isInstanceOf(SpillException.class)
                        .hasMessageContainingAll("gone: no such file or folder", "java.io.tmpdir"));
        assertThatThrownBy(recorder::trace).isInstanceOf(SpillException.class);
    }

    private static void spillingTo(Path folder, Runnable action) {
        String usual = System.setProperty("java.io.tmpdir", folder.toString());
        try {
            action.run();
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
    }

    private static Trace record(TraceRecorder recorder) {
        Random random = new Random(1);
        long time = -50;
        for (int i = 0; i < 2000; i++) {
            time += i < 20 ? 0 : random.nextInt(100) == 0 ? 1L << 45 : random.nextInt(3);
            recorder.change(time, random.nextInt(3), Level.values()[random.nextInt(4)]);
            if (i % 97 == 0) {
                recorder.note(time, new Text("note " + i));
            }
        }
        return recorder.traceUntil(time + 5);
    }

    private static List<String> events(Trace trace) {
        List<String> events = new ArrayList<>(List.of("start " + trace.start()));
        trace.stream(new EdgeSink() {
            @Override
            public void change(long time, int channel, Level level) {
                events.add(time + " " + channel + " " + level);
            }

            @Override
            public void note(long time, Note note) {
                events.add(time + " " + note.text());
            }

            @Override
            public void end(long time) {
                events.add("end " + time);
            }
        });
        return events;
    }
}
