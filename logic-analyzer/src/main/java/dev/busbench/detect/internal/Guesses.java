package dev.busbench.detect.internal;

import dev.busbench.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What detection read into a bus that a fault would explain as well. It is good for decoding, but no verdict may rest on it. */
public final class Guesses {
    private static final List<String> DATA_LIMITS = List.of("t-su", "t-hd", "t-su-miso", "t-hd-miso");

    private final DetectedBus bus;
    private final Map<String, String> typedMap;
    private final Map<String, String> typedSet;
    private final List<String> reasons = new ArrayList<>();
    private List<DetectedBus> readings;

    private Guesses(DetectedBus bus, Map<String, String> typedMap, Map<String, String> typedSet) {
        this.bus = bus;
        this.typedMap = typedMap;
        this.typedSet = typedSet;
        readings = List.of(bus);
    }

    /**
     * What is left for the user to confirm, with every reading that may be right.
     *
     * @param bus the detected bus, with what the user typed already in it
     */
    public static Optional<Detection.Unsure> unconfirmed(
            DetectedBus bus, Map<String, String> typedMap, Map<String, String> typedSet) {
        Guesses guesses = new Guesses(bus, typedMap, typedSet);
        guesses.doubtWordSize();
        if (bus.decoder().equals("spi") && guesses.limitsDataTimes()) {
            guesses.doubtPhase();
            guesses.doubtRoles();
        }
        return guesses.reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Detection.Unsure(bus.channels(), String.join("; ", guesses.reasons), guesses.readings));
    }

    private void doubtWordSize() {
        if (typed("bits").isPresent() || !bus.set().containsKey("bits")) {
            return;
        }
        int bits = Integer.parseInt(bus.set().get("bits"));
        if (bus.decoder().equals("uart") && bits > Byte.SIZE) {
            doubt(
                    bits + " data bits may be 8 with bad stop or parity bits, so confirm --set bits",
                    reading -> reading.with("bits", Byte.SIZE));
        } else if (bus.decoder().equals("spi") && bits % Byte.SIZE != 0) {
            doubt(
                    "words of " + bits
                            + " bits may be bytes with a wrong number of clock pulses, so confirm --set bits",
                    reading -> reading.with("bits", Byte.SIZE));
        }
    }

    private boolean limitsDataTimes() {
        return DATA_LIMITS.stream()
                .flatMap(limit -> typed(limit).stream())
                .anyMatch(value -> !Names.isSame(value, "none"));
    }

    private void doubtPhase() {
        if (typed("cpha").isEmpty()) {
            doubt(
                    "too short a set-up or hold time looks like the other clock phase, so confirm --set cpha",
                    reading -> reading.with("cpha", "0".equals(bus.set().get("cpha")) ? 1 : 0));
        }
    }

    /** One line's role leaves the other no choice. */
    private void doubtRoles() {
        String mosi = bus.map().getOrDefault("mosi", "");
        String miso = bus.map().getOrDefault("miso", "");
        boolean isTyped = Stream.of("mosi", "miso")
                .anyMatch(role -> !typedMap.getOrDefault(role, "").isEmpty());
        if (!isTyped && SpiProbe.namedSide(mosi) >= SpiProbe.namedSide(miso) && !(mosi + miso).isEmpty()) {
            doubt(
                    "the signal does not tell mosi from miso, so confirm --map mosi or --map miso",
                    reading -> reading.on("mosi", miso).on("miso", mosi));
        }
    }

    private void doubt(String reason, UnaryOperator<DetectedBus> otherReading) {
        reasons.add(reason);
        readings = readings.stream()
                .flatMap(reading -> Stream.of(reading, otherReading.apply(reading)))
                .toList();
    }

    private Optional<String> typed(String setting) {
        return typedSet.entrySet().stream()
                .filter(entry -> Names.isSame(entry.getKey(), setting))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
