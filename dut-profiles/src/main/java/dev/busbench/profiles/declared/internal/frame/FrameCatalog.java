package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.rule.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A file's frames, and which reply belongs to which request. */
public record FrameCatalog(List<Layout> requests, List<Layout> replies, Map<Layout, Pairing> pairings) {
    /**
     * What may answer a request.
     *
     * @param echo the fields that the reply repeats
     */
    record Pairing(List<Layout> replies, List<String> echo) {}

    public static FrameCatalog read(Fields root) {
        FrameCatalog catalog = new FrameCatalog(
                root.get("requests").entries().stream()
                        .map(frame -> LayoutReader.read(frame, Side.MASTER))
                        .toList(),
                root.entries("replies").stream()
                        .map(frame -> LayoutReader.read(frame, Side.SLAVES))
                        .toList(),
                new LinkedHashMap<>());
        if (catalog.requests.isEmpty()) {
            throw root.get("requests").error("a profile needs at least one request");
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
        return Stream.concat(requests.stream(), replies.stream()).toList();
    }

    public List<Layout> from(Side sender) {
        return sender == Side.MASTER ? requests : replies;
    }

    public Layout request(String typed) {
        return Names.<Layout>find("request", typed, requests, Layout::name);
    }

    public Layout reply(String typed) {
        return Names.<Layout>find("reply", typed, replies, Layout::name);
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
        return one.bits() == other.bits() && one.count() == other.count() && one.isSigned() == other.isSigned();
    }
}
