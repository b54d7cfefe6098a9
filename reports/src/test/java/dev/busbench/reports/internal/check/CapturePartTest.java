package dev.busbench.reports.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.reports.internal.PulseProfile;
import dev.busbench.rule.Judge;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CapturePartTest {
    /** A line that changes every microsecond for a second, and which notes how far it was read. */
    private static final class Ticking implements Capture {
        private long reached;

        @Override
        public List<Channel> channels() {
            return List.of(Channel.exact("P"));
        }

        @Override
        public void stream(BitSet wanted, EdgeSink sink) {
            sink.change(0, 0, Level.HIGH);
            for (int tick = 1; tick <= 1_000_000; tick++) {
                reached = Math.max(reached, Nanos.micros(tick));
                sink.change(Nanos.micros(tick), 0, Level.of(tick % 2 == 0));
            }
            sink.end(Nanos.seconds(1));
        }
    }

    @Test
    void keepsTheChangesAroundAnInstantAndReadsNoFurther() {
        Ticking capture = new Ticking();

        CapturePart part = CapturePart.around(Optional.of(Nanos.millis(300)), Judge.of(new PulseProfile()), capture);

        assertThat(part.trace().start()).isEqualTo(Nanos.millis(200));
        assertThat(part.trace().end()).isEqualTo(Nanos.micros(399_999));
        assertThat(capture.reached).isEqualTo(Nanos.millis(400));
    }
}
