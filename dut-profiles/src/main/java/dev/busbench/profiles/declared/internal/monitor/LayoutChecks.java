package dev.busbench.profiles.declared.internal.monitor;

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
        String text = message.map(FrameContent::toString)
                .orElseGet(() ->
                        layout.map(own -> own.name() + " with a wrong checksum").orElse("malformed"));
        judging.annotate(new Annotation("frames", frame.start(), frame.end(), text, !frame.isSound()));
        return text;
    }

    private String malformation(DeclaredFrame frame, Side sender) {
        return "the bytes " + frame.hex()
                + (frame.bytes().stream().allMatch(TimedByte::isSound) ? "" : ", not all of them sound,")
                + " are none of the frames "
                + spec.catalog().from(sender).stream().map(Layout::name).collect(Collectors.joining(", "));
    }

    private void checkValues(DeclaredFrame frame, FrameContent message) {
        allowed.forEach((rule, ruleSpec) -> {
            FieldBounds bounds = ruleSpec.bounds();
            if (bounds.layout().equals(message.layout())) {
                long raw = message.number(bounds.field().name()).orElseThrow();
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
