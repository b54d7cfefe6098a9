package dev.busbench.profiles.declared;

import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Each frame by itself: its layout, its checksum and its values. */
final class LayoutChecks {
    private final Judging judging;
    private final Plan plan;
    private final Map<Rule, Demand.Allowed> allowed;

    LayoutChecks(Judging judging, Plan plan) {
        this.judging = judging;
        this.plan = plan;
        allowed = plan.rules(Demand.Allowed.class);
    }

    /** Checks a frame, and returns its label if any is wanted. */
    String check(Frame frame, Side sender, Optional<Message> message) {
        Optional<Layout> layout = message.map(Message::layout)
                .or(() -> frame.fits().stream()
                        .filter(own -> own.sender() == sender)
                        .findFirst());
        judging.findings(FrameRules.format(sender))
                .check(layout.isPresent(), frame.start(), line(sender), () -> malformation(frame, sender));
        layout.filter(Layout::hasChecksum)
                .ifPresent(own -> judging.findings(FrameRules.checksum(sender))
                        .check(
                                frame.isSound(),
                                frame.bytes().get(frame.bytes().size() - 1).start(),
                                line(sender),
                                () -> own.wrongChecksum(frame.values()).orElseThrow()));
        message.ifPresent(own -> checkValues(frame, own));
        if (!judging.wantsAnnotations()) {
            return "";
        }
        String text = message.map(Message::toString)
                .orElseGet(() ->
                        layout.map(own -> own.name() + " with a wrong checksum").orElse("malformed"));
        judging.annotate(new Annotation("frames", frame.start(), frame.end(), text, !frame.isSound()));
        return text;
    }

    private String malformation(Frame frame, Side sender) {
        return "the bytes " + frame.hex()
                + (frame.bytes().stream().allMatch(TimedByte::isSound) ? "" : ", not all of them sound,")
                + " are none of the frames "
                + plan.dialogue().from(sender).stream().map(Layout::name).collect(Collectors.joining(", "));
    }

    private void checkValues(Frame frame, Message message) {
        allowed.forEach((rule, demand) -> {
            Bounds bounds = demand.bounds();
            if (bounds.layout().equals(message.layout())) {
                long raw = message.number(bounds.field().name()).orElseThrow();
                judging.findings(rule)
                        .check(
                                bounds.allows(raw),
                                frame.start(),
                                line(demand.side()),
                                () -> demand.subject() + " was "
                                        + bounds.field().text(raw) + "; it must be " + bounds);
            }
        });
    }

    private String line(Side sender) {
        return plan.transport().line(sender);
    }
}
