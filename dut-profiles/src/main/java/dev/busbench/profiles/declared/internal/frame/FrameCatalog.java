package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.rule.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A file's frames, and which reply belongs to which request.
 *
 * @param messages what the device sends unasked; an exchange may have one as its reply too
 */
public record FrameCatalog(
        List<Layout> requests, List<Layout> replies, List<Layout> messages, Map<Layout, Pairing> pairings) {
    /**
     * What may answer a request.
     *
     * @param echo the fields that the reply repeats
     */
    record Pairing(List<Layout> replies, List<String> echo) {}

    /** Reads the frames, which are lines of text if there is a syntax for those. */
    public static FrameCatalog read(Fields root, Optional<TextSyntax> text) {
        BiFunction<String, Side, List<Layout>> section = (key, sender) -> root.entries(key).stream()
                .map(frame -> text.map(syntax -> TextLayout.read(frame, sender, syntax))
                        .orElseGet(() -> LayoutReader.read(frame, sender)))
                .toList();
        FrameCatalog catalog = new FrameCatalog(
                section.apply("requests", Side.MASTER),
                section.apply("replies", Side.SLAVES),
                section.apply("messages", Side.SLAVES),
                new LinkedHashMap<>());
        if (catalog.requests.isEmpty() && catalog.messages.isEmpty()) {
            throw root.get("requests").error("a profile needs at least one request or message");
        }
        for (Yaml entry : root.entries("messages")) {
            if (catalog.all().stream()
                            .filter(layout -> layout.name().equals(FileSyntax.name(entry)))
                            .count()
                    > 1) {
                throw entry.error("a request or a reply has this name already");
            }
        }
        root.entries("exchanges").forEach(catalog::pair);
        for (Yaml entry : root.entries("replies")) {
            Layout reply = catalog.reply(entry.key());
            if (catalog.requests.stream().map(Layout::name).anyMatch(reply.name()::equals)) {
                throw entry.error("a request has this name already");
            }
            if (catalog.requests.stream()
                    .noneMatch(request -> catalog.due(request).contains(reply))) {
                throw entry.error("no request has this reply; name it under 'exchanges'");
            }
        }
        return catalog;
    }

    public List<Layout> all() {
        return Stream.of(requests, replies, messages).flatMap(List::stream).toList();
    }

    public List<Layout> from(Side sender) {
        return sender == Side.MASTER
                ? requests
                : Stream.concat(replies.stream(), messages.stream()).toList();
    }

    public Layout request(String typed) {
        return Names.<Layout>find("request", typed, requests, Layout::name);
    }

    public Layout reply(String typed) {
        return Names.<Layout>find("reply", typed, from(Side.SLAVES), Layout::name);
    }

    public Layout message(String typed) {
        if (messages.isEmpty()) {
            throw new InputException("the profile has no 'messages'");
        }
        return Names.<Layout>find("message", typed, messages, Layout::name);
    }

    /** Whether some request has this frame as its reply. */
    public boolean isReply(Layout layout) {
        return pairings.values().stream().anyMatch(pairing -> pairing.replies().contains(layout));
    }

    /**
     * The layout of a frame from the device: that with the most constants, then a reply that is due, then a message. There is
     * none if the frame opens as a more telling layout does and does not fit that, so a catch-all hides no wrong length.
     */
    public Optional<Layout> layoutOf(DeclaredFrame frame, List<Layout> due) {
        Layout best = null;
        int bestRank = -1;
        for (Layout layout : frame.fits()) {
            int rank = 4 * layout.fixedBits() + (due.contains(layout) ? 2 : messages.contains(layout) ? 1 : 0);
            if (rank > bestRank) {
                best = layout;
                bestRank = rank;
            }
        }
        for (Layout other : best == null || !messages.contains(best) ? List.<Layout>of() : from(Side.SLAVES)) {
            if (other.fixedBits() > bestRank / 4 && other.opens(frame.values())) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether a frame from the device is taken for a reply, and not for a message. {@code due} is empty if none is awaited. */
    public boolean isReply(DeclaredFrame frame, List<Layout> due) {
        return messages.isEmpty()
                || layoutOf(frame, due)
                        .map(layout -> due.contains(layout) || !messages.contains(layout))
                        .orElse(!due.isEmpty() && frame.fits().isEmpty());
    }

    /** The replies that may answer a request; none if it gets no answer. */
    public List<Layout> due(Layout request) {
        return pairings.containsKey(request) ? pairings.get(request).replies() : List.of();
    }

    public List<String> echo(Layout request) {
        return pairings.containsKey(request) ? pairings.get(request).echo() : List.of();
    }

    private void pair(Yaml entry) {
        Layout request = entry.checked(() -> request(entry.key()));
        Optional<Fields> keys = entry.isMapping() ? Optional.of(entry.fields("reply", "echo")) : Optional.empty();
        List<Layout> due = keys.map(own -> own.get("reply")).orElse(entry).items().stream()
                .map(item -> item.as(this::reply))
                .toList();
        if (due.isEmpty()) {
            throw entry.error("name a reply, or leave out a request that gets none");
        }
        List<String> echo = keys.flatMap(own -> own.find("echo")).map(Yaml::items).orElse(List.of()).stream()
                .map(item -> item.as(text -> echoed(request.field(text), due)))
                .toList();
        pairings.put(request, new Pairing(due, echo));
    }

    private static String echoed(FrameField field, List<Layout> due) {
        List<FrameField> copies = due.stream()
                .flatMap(reply -> reply.chosen(field.name()).stream())
                .toList();
        if (copies.isEmpty() || !copies.stream().allMatch(copy -> isAlike(copy, field))) {
            throw new InputException("the reply needs a field " + field.name() + " of the same type to repeat it in");
        }
        return field.name();
    }

    static boolean isAlike(FrameField one, FrameField other) {
        return one.bits() == other.bits() && one.count() == other.count() && one.coding() == other.coding();
    }
}
