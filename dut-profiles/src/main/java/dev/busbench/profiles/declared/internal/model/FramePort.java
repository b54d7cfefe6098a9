package dev.busbench.profiles.declared.internal.model;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameCutter;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.framing.Delimiting;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.transport.ByteLink;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One side's end of the bus, in whole frames. It acts out the faults that damage a frame. */
public final class FramePort {
    private final ProtocolSpec spec;
    private final Side side;
    private final Clock clock;
    private final ByteLink link;
    private final FrameCutter framer;
    private final @Nullable Fault fault;
    private final long byteTime;
    private final long silence;

    /** A device that sends messages may have one under way when the next frame is due. */
    private final Deque<Runnable> queue = new ArrayDeque<>();

    private boolean isSending;
    private Timer pause = Timer.NONE;

    public FramePort(
            ProtocolSpec spec, Side side, Wiring wiring, @Nullable Fault fault, Consumer<DeclaredFrame> frames) {
        this.spec = spec;
        this.side = side;
        this.fault = fault;
        clock = wiring.clock();
        link = spec.transport().open(side, wiring, spec.settings(), fault);
        Side other = side == Side.MASTER ? Side.SLAVES : Side.MASTER;
        framer = spec.framing().inStep(spec.catalog().from(other), frames);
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
                pause = spec.transport().marksFrames() ? Timer.NONE : clock.after(silence, FramePort.this::paused);
                framer.add(new TimedByte(clock.now() - byteTime, clock.now(), value, other, isSound));
            }

            @Override
            public void boundary() {
                pause.cancel();
                framer.close();
            }

            @Override
            public void covering(int[] before) {
                framer.covering(before);
            }
        });
    }

    private void paused() {
        framer.pause();
        if (framer.busySince() != Long.MAX_VALUE) {
            pause = clock.after(spec.framing().timeout(), framer::close);
        }
    }

    public long latency() {
        return link.latency();
    }

    /** How long after its last byte a frame is known at the latest. */
    public long silence() {
        return silence;
    }

    /** When the frame began that is coming in; {@link Long#MAX_VALUE} if none is. */
    long hearingSince() {
        return framer.busySince();
    }

    public boolean breaks(Rule rule) {
        return fault != null && fault.trips().contains(rule);
    }

    /** Sends a request or a reply. */
    public void send(FrameContent message, Runnable done) {
        int replySize = side == Side.MASTER && spec.asks(message)
                ? spec.catalog().due(message.layout()).stream()
                        .mapToInt(Layout::longest)
                        .max()
                        .orElse(0)
                : 0;
        int[] wire = wire(message, FrameRules.format(side), FrameRules.checksum(side));
        if (side == Side.MASTER || spec.catalog().messages().isEmpty()) {
            link.send(wire, replySize, done);
        } else {
            queue.addFirst(() -> sendInTurn(wire, done));
            sendNext();
        }
    }

    /** Sends a message. It is made only when the wire is free, so that counters keep their order. */
    void sendUnasked(Supplier<FrameContent> message) {
        queue.addLast(() ->
                sendInTurn(wire(message.get(), FrameRules.MESSAGE_FORMAT, FrameRules.MESSAGE_CHECKSUM), () -> {}));
        sendNext();
    }

    private void sendNext() {
        if (!isSending && !queue.isEmpty()) {
            isSending = true;
            queue.remove().run();
        }
    }

    private void sendInTurn(int[] wire, Runnable done) {
        link.send(wire, 0, () -> {
            done.run();
            clock.after(spec.gap() + byteTime / 2, () -> {
                isSending = false;
                sendNext();
            });
        });
    }

    private int[] wire(FrameContent message, Rule format, Rule checksum) {
        FrameContent content = spec.broken(RuleSpec.Allowed.class, fault)
                .map(allowed -> allowed.bounds().broken(message))
                .orElse(message);
        int[] frame = content.layout().encode(content.values(), link.covered());
        if (breaks(format)) {
            return spec.framing().delimiting().map(Delimiting::invalid).orElseGet(() -> malformed(frame));
        }
        return spec.framing().wrap(breaks(checksum) ? message.layout().withWrongChecksum(frame) : frame);
    }

    /** The frame with another first byte, cut short or made longer: the first of those that fits no layout. */
    private int[] malformed(int[] frame) {
        int[] other = frame.clone();
        other[0] ^= 0xFF;
        return Stream.of(other, Arrays.copyOf(frame, Math.max(1, frame.length - 1)), Arrays.copyOf(frame, 1))
                .filter(bytes -> spec.catalog().from(side).stream()
                        .allMatch(layout -> layout.match(bytes, bytes.length, true, link.covered())
                                        .fit()
                                == Layout.Fit.NO))
                .findFirst()
                .orElse(Arrays.copyOf(frame, frame.length + 1));
    }
}
