package dev.busbench.profiles.declared.internal.reader;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Setting;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.timing.Limits;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the rules on messages. */
record MessageRules(FrameCatalog catalog, FileParameters parameters) {
    FileValue<RuleSpec> period(Fields keys) {
        Layout message = keys.get("period").as(catalog::message);
        if (!keys.has("min") && !keys.has("max")) {
            throw keys.get("period").error("the rule needs 'min' or 'max'");
        }
        keys.find("min").ifPresent(min -> requireUnasked(message, min));
        FileValue<Limits> limits = RuleReader.times(keys, parameters);
        return chosen -> new RuleSpec.Period(message, limits.in(chosen));
    }

    FileValue<RuleSpec> jitter(Fields keys) {
        Layout message = keys.get("jitter").as(catalog::message);
        requireUnasked(message, keys.get("jitter"));
        FileValue<Long> most =
                parameters.value(keys.get("max"), Setting.period("", "", "").parser());
        return chosen -> new RuleSpec.Jitter(message, most.in(chosen));
    }

    private void requireUnasked(Layout message, Yaml place) {
        if (catalog.isReply(message)) {
            throw place.error(message.name()
                    + " is a reply too, so it may come at any time; only a longest period can be judged");
        }
    }

    FileValue<RuleSpec> counter(Fields keys) {
        Map<Layout, FrameField> fields = new LinkedHashMap<>();
        for (Yaml item : keys.get("counter").items()) {
            String[] parts = RuleReader.frameAndField(item);
            Layout message = item.checked(() -> catalog.message(parts[0]));
            FrameField field = item.checked(() -> message.field(parts[1]));
            if (!field.isWhole() || fields.values().stream().anyMatch(other -> other.highest() != field.highest())) {
                throw item.error("a counter is a whole number, of the same type in each message");
            }
            fields.put(message, field);
        }
        FrameField field = fields.values().stream()
                .findFirst()
                .orElseThrow(() -> keys.get("counter").error("name a message and its field"));
        long low =
                keys.find("min").map(min -> min.as(field::raw)).orElse(field.bits() == Long.SIZE ? 0 : field.lowest());
        long high = keys.find("max").map(max -> max.as(field::raw)).orElse(field.highest());
        if (low >= high) {
            throw keys.parent().error("a counter needs at least two values from 'min' to 'max'");
        }
        return chosen -> new RuleSpec.Counter(fields, low, high);
    }
}
