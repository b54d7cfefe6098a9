package dev.busbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CapturePartTest {
    /** A motor bus whose clock ticks every microsecond for a second, and which notes how far it was read. */
    private static final class Ticking implements Capture {
        private long reached;

        @Override
        public List<Channel> channels() {
            return Stream.of("CLK", "DOUT", "DIN", "IO1", "IO2", "MA_E")
                    .map(Channel::exact)
                    .toList();
        }

        @Override
        public void stream(BitSet wanted, EdgeSink sink) {
            IntStream.range(0, 6).forEach(channel -> sink.change(0, channel, Level.HIGH));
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

        CapturePart part =
                CapturePart.around(Optional.of(Nanos.millis(300)), Judge.of(Profiles.named("pic-motor-bus")), capture);

        assertThat(part.trace().start()).isEqualTo(Nanos.millis(200));
        assertThat(part.trace().end()).isEqualTo(Nanos.micros(399_999));
        assertThat(capture.reached).isEqualTo(Nanos.millis(400));
    }
}
