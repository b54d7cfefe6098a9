package dev.busbench.profiles.declared.internal.model;

import dev.busbench.bench.Clock;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sends an emulated device's messages, each at its period, and acts out the faults of their rules. */
public final class MessageSender {
    private final ProtocolSpec spec;
    private final Clock clock;
    private final FramePort port;
    private final @Nullable Fault fault;
    private final UnaryOperator<FrameContent> misread;
    private final Map<RuleSpec.Counter, Long> counts = new HashMap<>();
    private final Set<Layout> queued = new HashSet<>();

    public MessageSender(
            ProtocolSpec spec,
            Clock clock,
            FramePort port,
            @Nullable Fault fault,
            UnaryOperator<FrameContent> misread) {
        this.spec = spec;
        this.clock = clock;
        this.port = port;
        this.fault = fault;
        this.misread = misread;
    }

    /** Each gets a place of its own in the round, so that none waits for another. */
    public void start() {
        long at = clock.now() + 2 * port.silence();
        // A message that can pass for the reply would hide a late one.
        boolean hidesReplies = spec.broken(RuleSpec.ReplyWithin.class, fault).isPresent()
                || spec.broken(RuleSpec.Time.class, fault).isPresent();
        for (Layout message : spec.catalog().messages()) {
            if (hidesReplies && spec.catalog().isReply(message)) {
                continue;
            }
            long period = spec.broken(RuleSpec.Period.class, fault)
                    .filter(rule -> rule.message().equals(message))
                    .map(rule -> RuleSpec.Time.outside(rule.limits()))
                    .orElseGet(() -> spec.usualPeriod(message));
            long wobble = spec.broken(RuleSpec.Jitter.class, fault)
                    .filter(rule -> rule.message().equals(message))
                    .map(RuleSpec.Jitter::most)
                    .orElse(0L);
            sendAt(at, spec.usual(message), period, Math.min(wobble, period / 2));
            // A counter may need more digits or escapes than the usual value does.
            at += spec.airtime(message) + Long.BYTES * spec.byteTime();
        }
    }

    private void sendAt(long at, FrameContent message, long period, long wobble) {
        clock.at(at, () -> {
            if (queued.add(message.layout())) {
                port.sendUnasked(() -> {
                    queued.remove(message.layout());
                    return counted(misread.apply(message));
                });
            }
            sendAt(at + Math.max(spec.byteTime(), period + wobble), message, period, -wobble);
        });
    }

    /** A message with its counters set to their next values. */
    public FrameContent counted(FrameContent message) {
        FrameContent content = message;
        for (RuleSpec.Counter counter : spec.rules(RuleSpec.Counter.class).values()) {
            FrameField field = counter.fields().get(message.layout());
            if (field != null) {
                long value = counts.getOrDefault(counter, counter.low());
                boolean skips = spec.broken(RuleSpec.Counter.class, fault)
                        .filter(counter::equals)
                        .isPresent();
                counts.put(counter, counter.after(skips ? counter.after(value) : value));
                content = content.with(field.name(), List.of(value));
            }
        }
        return content;
    }
}
