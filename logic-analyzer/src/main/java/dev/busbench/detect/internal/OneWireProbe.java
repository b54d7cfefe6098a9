package dev.busbench.detect.internal;

import dev.busbench.decode.Word;
import dev.busbench.decode.internal.onewire.OneWireDecoder;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.Set;

/** Knows 1-Wire by resets that are followed by a ROM command. */
final class OneWireProbe {
    /** Read, the DS2400's read, match, search, alarm search, skip, resume, overdrive skip and match, and the DS2408's. */
    private static final Set<Long> ROM_COMMANDS =
            Set.of(0x33L, 0x0FL, 0x55L, 0xF0L, 0xECL, 0xCCL, 0xA5L, 0x3CL, 0x69L, 0x96L);

    /** A reset lasts 480 µs and a presence pulse at least 60 µs. These allow for a bus that breaks the limits. */
    private static final long LONGEST_POLL_RESET = Nanos.millis(2);

    private static final long SHORTEST_PRESENCE = Nanos.micros(50);

    private OneWireProbe() {}

    static void search(Survey survey) {
        for (Track track : survey.free()) {
            DetectedBus bus = DetectedBus.of("onewire").on("dq", track);
            List<Word> words = survey.words(new OneWireDecoder(), bus);
            if (hasCommands(words)) {
                survey.found(bus);
                continue;
            }
            List<Word> fast = survey.words(new OneWireDecoder(), bus.with("overdrive", true));
            if (hasCommands(fast) && 10 * count(fast, "presence") >= 9 * count(fast, "reset")) {
                survey.found(bus.with("overdrive", true));
            } else if (isOnlyPolled(words)) {
                survey.doubt("pulses like 1-Wire resets and presence pulses, but no ROM command", bus);
            }
        }
    }

    /** One byte in 25 is a ROM command, so a lone one counts only if it is well timed and follows a presence pulse. */
    private static boolean hasCommands(List<Word> words) {
        int known = 0;
        int weight = 0;
        for (int i = 1; i < words.size(); i++) {
            Word word = words.get(i);
            if (word.kind().equals("rom-command") && ROM_COMMANDS.contains(word.value())) {
                known++;
                weight += 1
                        + (word.errors().isEmpty() ? 2 : 0)
                        + (words.get(i - 1).kind().equals("presence") ? 1 : 0);
            }
        }
        // Slots come in whole bytes, which another signal's pulses do only by chance.
        return weight >= 4 && 3L * known >= 2 * count(words, "rom-command") && count(words, Word.PARTIAL) <= known + 1;
    }

    private static boolean isOnlyPolled(List<Word> words) {
        return count(words, "presence") > 0
                && words.stream().allMatch(word -> switch (word.kind()) {
                    case "reset" -> word.end() - word.start() < LONGEST_POLL_RESET;
                    case "presence" -> word.end() - word.start() > SHORTEST_PRESENCE;
                    default -> false;
                });
    }

    private static long count(List<Word> words, String kind) {
        return words.stream().filter(word -> word.kind().equals(kind)).count();
    }
}
