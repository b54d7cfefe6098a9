package dev.busbench.profiles.declared.internal.frame;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A frame's meaning: its layout, and the raw values of some or all of its fields. */
public record FrameContent(Layout layout, Map<String, List<Long>> values) {
    public Optional<Long> number(String field) {
        return values.getOrDefault(field, List.of()).stream().findFirst();
    }

    /** This message with a field set, if its layout has the field. */
    public FrameContent with(String field, List<Long> value) {
        Map<String, List<Long>> changed = new LinkedHashMap<>(values);
        layout.chosen(field).ifPresent(own -> changed.put(field, value));
        return new FrameContent(layout, changed);
    }

    /** This message with a field set, unless it is set already. */
    public FrameContent orElse(String field, List<Long> value) {
        return values.containsKey(field) ? this : with(field, value);
    }

    public int[] encode() {
        return layout.encode(values, Layout.NOTHING);
    }

    @Override
    public String toString() {
        return layout.name()
                + layout.fields().stream()
                        .filter(field -> values.containsKey(field.name()))
                        .map(field ->
                                " " + field.name() + "=" + field.text(values.getOrDefault(field.name(), List.of())))
                        .collect(Collectors.joining());
    }
}
