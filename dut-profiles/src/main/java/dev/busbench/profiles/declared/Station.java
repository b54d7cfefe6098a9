package dev.busbench.profiles.declared;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One side's end of the bus, in whole frames. It acts out the faults that damage a frame. */
final class Station {
    private final Plan plan;
    private final Side side;
    private final Clock clock;
    private final Link link;
    private final Framer framer;
    private final @Nullable Fault fault;
    private final long byteTime;
    private final long silence;
    private Timer pause = Timer.NONE;

    Station(Plan plan, Side side, Wiring wiring, @Nullable Fault fault, Consumer<Frame> frames) {
        this.plan = plan;
        this.side = side;
        this.fault = fault;
        clock = wiring.clock();
        link = plan.transport()
                .open(side, wiring, plan.settings(), plan.devices().addresses(), fault);
        Side other = side == Side.MASTER ? Side.SLAVES : Side.MASTER;
        framer = Framer.inStep(plan.dialogue().from(other), frames);
        byteTime = plan.byteTime();
        // A byte is heard at its end, so one that began just within the gap takes that much longer.
        silence = plan.gap() + byteTime + link.latency();
        link.onReceive(new Link.Listener() {
            @Override
            public void arriving() {
                pause.cancel();
            }

            @Override
            public void received(int value, boolean isSound) {
                pause.cancel();
                pause = plan.transport().marksFrames() ? Timer.NONE : clock.after(silence, framer::close);
                framer.add(new TimedByte(clock.now() - byteTime, clock.now(), value, other, isSound));
            }

            @Override
            public void boundary() {
                pause.cancel();
                framer.close();
            }
        });
    }

    long latency() {
        return link.latency();
    }

    /** How long after its last byte a frame is known at the latest. */
    long silence() {
        return silence;
    }

    /** Whether a frame is coming in. */
    boolean isHearing() {
        return framer.busySince() != Long.MAX_VALUE;
    }

    boolean breaks(Rule rule) {
        return fault != null && fault.trips().contains(rule);
    }

    void send(Message message, Runnable done) {
        int replySize = side == Side.MASTER && plan.asks(message)
                ? plan.dialogue().due(message.layout()).stream()
                        .mapToInt(reply -> reply.size(reply.mostVariable()))
                        .max()
                        .orElse(0)
                : 0;
        int[] frame = plan.broken(Demand.Allowed.class, fault)
                .map(allowed -> allowed.bounds().broken(message))
                .orElse(message)
                .encode();
        if (breaks(FrameRules.checksum(side))) {
            frame = message.layout().withWrongChecksum(frame);
        } else if (breaks(FrameRules.format(side))) {
            frame = malformed(frame);
        }
        link.send(frame, replySize, done);
    }

    /** The frame with another first byte, cut short or made longer: the first of those that fits no layout. */
    private int[] malformed(int[] frame) {
        int[] other = frame.clone();
        other[0] ^= 0xFF;
        return Stream.of(other, Arrays.copyOf(frame, Math.max(1, frame.length - 1)), Arrays.copyOf(frame, 1))
                .filter(bytes -> plan.dialogue().from(side).stream()
                        .allMatch(layout ->
                                layout.match(bytes, bytes.length, true).fit() == Layout.Fit.NO))
                .findFirst()
                .orElse(Arrays.copyOf(frame, frame.length + 1));
    }
}
