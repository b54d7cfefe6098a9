package dev.busbench.cli.internal.capture;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.detect.internal.Detection;
import dev.busbench.input.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prints what was detected, for people and for programs. */
final class DetectionReport {
    private DetectionReport() {}

    /** Each bus as options, after {@code command}, with what was assumed; then the doubts, and the other channels. */
    static List<String> lines(Detection detection, String command, String flag) {
        List<String> lines = new ArrayList<>();
        for (DetectedBus bus : detection.buses()) {
            lines.add(bus.decoder() + " on " + Names.list(bus.channels()));
            lines.add("  " + command + BusOptions.of(flag, bus));
            notes(bus).forEach(note -> lines.add("  note: " + note));
        }
        for (Detection.Unsure doubt : detection.doubts()) {
            lines.add(describe(doubt));
            doubt.candidates().forEach(bus -> lines.add("  " + command + BusOptions.of(flag, bus)));
        }
        if (!detection.unexplained().isEmpty()) {
            lines.add(unexplained(detection));
        }
        return lines.isEmpty() ? List.of("no channel has an edge") : lines;
    }

    static String describe(Detection.Unsure doubt) {
        return "unsure about " + Names.list(doubt.channels()) + ": " + doubt.reason();
    }

    static String unexplained(Detection detection) {
        return "no known bus on " + Names.list(detection.unexplained());
    }

    static List<String> notes(DetectedBus bus) {
        return Stream.concat(
                        bus.unusualRates().stream()
                                .map(rate -> rate + " was measured as "
                                        + bus.set().get(rate) + ", which is near no usual rate"),
                        bus.notes().stream())
                .toList();
    }

    /** Adds its fields to the object that is being written. */
    static void write(Detection detection, JsonGenerator json) throws IOException {
        buses("buses", detection.buses(), json);
        json.writeArrayFieldStart("doubts");
        for (Detection.Unsure doubt : detection.doubts()) {
            json.writeStartObject();
            texts("channels", doubt.channels(), json);
            json.writeStringField("reason", doubt.reason());
            buses("candidates", doubt.candidates(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        texts("unexplained", detection.unexplained(), json);
    }

    private static void buses(String field, List<DetectedBus> buses, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (DetectedBus bus : buses) {
            json.writeStartObject();
            json.writeStringField("decoder", bus.decoder());
            json.writeObjectFieldStart("map");
            for (Map.Entry<String, String> role : bus.map().entrySet()) {
                json.writeStringField(role.getKey(), role.getValue());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("set");
            for (Map.Entry<String, String> setting : bus.set().entrySet()) {
                if (setting.getValue().chars().allMatch(Character::isDigit)) {
                    json.writeNumberField(setting.getKey(), Long.parseLong(setting.getValue()));
                } else {
                    json.writeStringField(setting.getKey(), setting.getValue());
                }
            }
            json.writeEndObject();
            texts("notes", notes(bus), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void texts(String field, List<String> texts, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
