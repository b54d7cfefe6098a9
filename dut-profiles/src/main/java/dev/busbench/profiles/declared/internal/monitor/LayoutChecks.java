package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.profiles.declared.internal.frame.Coding;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Each frame by itself: its layout, its checksum and its values. */
final class LayoutChecks {
    private final Judging judging;
    private final ProtocolSpec spec;
    private final Map<Rule, RuleSpec.Allowed> allowed;

    LayoutChecks(Judging judging, ProtocolSpec spec) {
        this.judging = judging;
        this.spec = spec;
        allowed = spec.rules(RuleSpec.Allowed.class);
    }

    /** Checks a frame, and returns its label if any is wanted. */
    String check(DeclaredFrame frame, Side sender, Optional<FrameContent> message) {
        Optional<Layout> layout = message.map(FrameContent::layout)
                .or(() -> frame.fits().stream()
                        .filter(own -> own.sender() == sender)
                        .findFirst());
        return check(frame, layout, message, FrameRules.format(sender), FrameRules.checksum(sender));
    }

    /** The same, for a frame that the device sent unasked. */
    String checkMessage(DeclaredFrame frame, Optional<Layout> layout, Optional<FrameContent> message) {
        return check(frame, layout, message, FrameRules.MESSAGE_FORMAT, FrameRules.MESSAGE_CHECKSUM);
    }

    private String check(
            DeclaredFrame frame, Optional<Layout> layout, Optional<FrameContent> message, Rule format, Rule checksum) {
        Side sender = format.side();
        judging.findings(format)
                .check(layout.isPresent(), frame.start(), line(sender), () -> malformation(frame, sender));
        if (layout.isPresent() && layout.get().hasChecksum()) {
            judging.findings(checksum)
                    .check(
                            frame.isSound(),
                            frame.bytes().get(frame.bytes().size() - 1).start(),
                            line(sender),
                            () -> frame.wrongChecksum(layout.get()));
        }
        message.ifPresent(own -> checkValues(frame, own));
        if (!judging.wantsAnnotations()) {
            return "";
        }
        String text = message.map(FrameContent::toString)
                .orElseGet(() ->
                        layout.map(own -> own.name() + " with a wrong checksum").orElse("malformed"));
        judging.annotate(new Annotation("frames", frame.start(), frame.end(), text, message.isEmpty()));
        return text;
    }

    private String malformation(DeclaredFrame frame, Side sender) {
        String bytes = "the bytes " + frame.hex()
                + (TimedByte.areSound(frame.bytes()) ? " " : ", some with a framing or parity error, ");
        if (!frame.flaw().isEmpty()) {
            return bytes + frame.flaw();
        }
        boolean isCaught = frame.fits().stream().anyMatch(spec.catalog().messages()::contains);
        return bytes
                + (isCaught ? "open as one of these frames does, but do not fit it: " : "are none of the frames ")
                + spec.catalog().from(sender).stream()
                        .filter(own -> !frame.fits().contains(own))
                        .map(Layout::name)
                        .collect(Collectors.joining(", "));
    }

    private void checkValues(DeclaredFrame frame, FrameContent message) {
        allowed.forEach((rule, ruleSpec) -> {
            FieldBounds bounds = ruleSpec.bounds();
            List<Long> raw = bounds.layout().equals(message.layout())
                    ? message.values().get(bounds.field().name())
                    : null;
            // An optional number that is left empty has no value to judge.
            if (raw != null && (!raw.isEmpty() || bounds.field().coding() == Coding.TEXT)) {
                judging.findings(rule)
                        .check(
                                bounds.allows(raw),
                                frame.start(),
                                line(ruleSpec.side()),
                                () -> ruleSpec.subject() + " was "
                                        + bounds.field().text(raw) + "; it must be " + bounds);
            }
        });
    }

    private String line(Side sender) {
        return spec.transport().line(sender);
    }
}
