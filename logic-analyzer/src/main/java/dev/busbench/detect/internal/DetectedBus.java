package dev.busbench.detect.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A bus, as a decoder and the options that it needs.
 *
 * @param map channel names by role. An empty name leaves a role out that would take another channel by its name
 * @param set the settings, as a user would type them
 * @param unusualRates the settings that are rates as measured, because no usual rate is near
 * @param notes what the signal does not tell, and was assumed
 */
public record DetectedBus(
        String decoder,
        Map<String, String> map,
        Map<String, String> set,
        Set<String> unusualRates,
        List<String> notes) {
    /** A bus with no lines or settings yet. */
    static DetectedBus of(String decoder) {
        return new DetectedBus(decoder, Map.of(), Map.of(), Set.of(), List.of());
    }

    /** The channels that it is on. */
    public List<String> channels() {
        return map.values().stream().filter(name -> !name.isEmpty()).toList();
    }

    DetectedBus on(String role, Track track) {
        return on(role, track.name());
    }

    /** This bus with a role on that channel. */
    public DetectedBus on(String role, String channel) {
        return new DetectedBus(decoder, put(map, role, channel), set, unusualRates, notes);
    }

    /** This bus with no channel for a role. */
    DetectedBus without(String role) {
        Map<String, String> others = new LinkedHashMap<>(map);
        others.remove(role);
        return new DetectedBus(decoder, others, set, unusualRates, notes);
    }

    /** This bus with a setting. */
    public DetectedBus with(String setting, Object value) {
        Set<String> others = new LinkedHashSet<>(unusualRates);
        others.remove(setting);
        return new DetectedBus(decoder, map, put(set, setting, value.toString()), others, notes);
    }

    DetectedBus withRate(String setting, double rate, boolean isUsual) {
        DetectedBus bus = with(setting, Math.round(rate));
        if (isUsual) {
            return bus;
        }
        Set<String> unusual = new LinkedHashSet<>(unusualRates);
        unusual.add(setting);
        return new DetectedBus(decoder, map, bus.set, unusual, notes);
    }

    DetectedBus noting(String note) {
        List<String> all =
                Stream.concat(notes.stream(), Stream.of(note)).distinct().toList();
        return new DetectedBus(decoder, map, set, unusualRates, all);
    }

    private static Map<String, String> put(Map<String, String> values, String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(values);
        all.put(name, value);
        return Collections.unmodifiableMap(all);
    }
}
