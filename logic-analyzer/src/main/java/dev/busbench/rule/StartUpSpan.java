package dev.busbench.rule;

import dev.busbench.trace.Changes;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The changes of a live trace that a board made as it started, and that no monitor sees: those after {@code from}, up to
 * and with {@code to}. The next monitor starts at {@code to}, so it sees the silence before the first frame.
 */
record StartUpSpan(long from, long to) {

    /**
     * The spans of a trace, in order.
     *
     * @param plain judges a trace whole
     */
    static List<StartUpSpan> of(Trace trace, Side dut, Function<Trace, MasterNoise.Trial> plain) {
        List<StartUpSpan> spans = new ArrayList<>();
        List<Trace.TimedNote> notes = trace.notes().stream()
                .filter(note -> note.note() instanceof StartUp)
                .toList();
        for (int i = 0; i < notes.size(); i++) {
            if (notes.get(i).note().equals(new StartUp(true))) {
                // The bench's first start-up also takes in what came before the power was switched on.
                long from = i == 0 && notes.get(0).equals(trace.notes().get(0))
                        ? trace.start()
                        : notes.get(i).time();
                long until = i + 1 < notes.size() ? notes.get(i + 1).time() : trace.end();
                Changes changes = trace.changes();
                long first = changes.countUntil(from);
                long end = changes.countUntil(until - 1);
                if (dut == Side.MASTER) {
                    MasterNoise noise = new MasterNoise(trace, until, plain);
                    changes.stream(first, end, (time, channel, level) -> noise.changed(time));
                    noise.find(from).ifPresent(spans::add);
                } else if (end > first) {
                    spans.add(new StartUpSpan(from, changes.time(end - 1)));
                }
            }
        }
        return spans;
    }
}
