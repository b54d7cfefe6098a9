package dev.busbench.station.internal.operator;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of one fixture.
 *
 * @param state idle, testing, question, stopping, refused, or an outcome
 * @param warning stays beside the verdict
 * @param steps the latest steps and tests, newest first
 */
record FixtureView(
        String name,
        boolean emulated,
        String attempt,
        String serial,
        String state,
        boolean busy,
        String reason,
        String warning,
        long planned,
        long finished,
        List<String> steps,
        @Nullable Prompt question,
        Map<String, String> links) {

    static FixtureView idle(FixtureSlot slot) {
        return new FixtureView(
                slot.name(), slot.emulated(), "", "", "idle", false, "", "", 0, 0, List.of(), null, Map.of());
    }

    /** A question that waits for its answer. */
    record Prompt(String id, String text, boolean yesOrNo) {}
}
