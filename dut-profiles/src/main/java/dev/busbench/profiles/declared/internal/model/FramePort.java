package dev.busbench.profiles.declared.internal.model;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Framer;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.transport.ByteLink;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One side's end of the bus, in whole frames. It acts out the faults that damage a frame. */
public final class FramePort {
    private final ProtocolSpec spec;
    private final Side side;
    private final Clock clock;
    private final ByteLink link;
    private final Framer framer;
    private final @Nullable Fault fault;
    private final long byteTime;
    private final long silence;
    private Timer pause = Timer.NONE;

    public FramePort(
            ProtocolSpec spec, Side side, Wiring wiring, @Nullable Fault fault, Consumer<DeclaredFrame> frames) {
        this.spec = spec;
        this.side = side;
        this.fault = fault;
        clock = wiring.clock();
        link = spec.transport().open(side, wiring, spec.settings(), fault);
        Side other = side == Side.MASTER ? Side.SLAVES : Side.MASTER;
        framer = Framer.inStep(spec.catalog().from(other), frames);
        byteTime = spec.byteTime();
        // A byte is heard at its end, so one that began just within the gap takes that much longer.
        silence = spec.gap() + byteTime + link.latency();
        link.onReceive(new ByteLink.Listener() {
            @Override
            public void arriving() {
                pause.cancel();
            }

            @Override
            public void received(int value, boolean isSound) {
                pause.cancel();
                pause = spec.transport().marksFrames() ? Timer.NONE : clock.after(silence, framer::close);
                framer.add(new TimedByte(clock.now() - byteTime, clock.now(), value, other, isSound));
            }

            @Override
            public void boundary() {
                pause.cancel();
                framer.close();
            }
        });
    }

    public long latency() {
        return link.latency();
    }

    /** How long after its last byte a frame is known at the latest. */
    public long silence() {
        return silence;
    }

    /** Whether a frame is coming in. */
    boolean isHearing() {
        return framer.busySince() != Long.MAX_VALUE;
    }

    public boolean breaks(Rule rule) {
        return fault != null && fault.trips().contains(rule);
    }

    public void send(FrameContent message, Runnable done) {
        int replySize = side == Side.MASTER && spec.asks(message)
                ? spec.catalog().due(message.layout()).stream()
                        .mapToInt(reply -> reply.size(reply.mostVariable()))
                        .max()
                        .orElse(0)
                : 0;
        int[] frame = spec.broken(RuleSpec.Allowed.class, fault)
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
                .filter(bytes -> spec.catalog().from(side).stream()
                        .allMatch(layout ->
                                layout.match(bytes, bytes.length, true).fit() == Layout.Fit.NO))
                .findFirst()
                .orElse(Arrays.copyOf(frame, frame.length + 1));
    }
}
