package dev.busbench.detect.internal;

import dev.busbench.decode.UartFormat;
import dev.busbench.decode.internal.uart.BaudFinder;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows a UART by characters whose edges fall between bits, and whose stop bits are there. */
final class UartProbe {
    private static final int MEASURED_CHANGES = 512;
    private static final int FEWEST_EDGES = 6;
    private static final int LEAST_EVIDENCE = 5;
    private static final int SHORTEST = 5;
    private static final int LONGEST = 10;

    /** A faulty line is still a UART, and its faults are for a check to find. */
    private static final double FEW_ERRORS = 0.12;

    private static final double MANY_ERRORS = 0.3;

    /** So many different values have the same parity, or the same last bit, by chance once in 500 times. */
    private static final int ENOUGH_VALUES = 10;

    private UartProbe() {}

    static void search(Survey survey) {
        Map<Map<String, String>, List<Direction>> byFormat = new LinkedHashMap<>();
        for (Track track : survey.free()) {
            if (track.edges() >= FEWEST_EDGES && periodicity(track) < 0.98) {
                examine(survey, track)
                        .ifPresent(line -> byFormat.computeIfAbsent(line.bus.set(), set -> new ArrayList<>())
                                .add(line));
            }
        }
        for (List<Direction> lines : byFormat.values()) {
            if (lines.size() == 2) {
                survey.found(paired(lines));
            } else {
                lines.forEach(line -> survey.found(line.bus.on(line.side() > 0 ? "tx" : "rx", line.track)));
            }
        }
    }

    /** A track and its format, with no role yet. */
    private record Direction(Track track, DetectedBus bus) {
        int side() {
            return (track.isNamed("tx") ? 1 : 0) - (track.isNamed("rx") ? 1 : 0);
        }
    }

    private static DetectedBus paired(List<Direction> lines) {
        lines.sort(Comparator.comparingInt(Direction::side));
        DetectedBus bus = lines.get(0).bus.on("rx", lines.get(0).track).on("tx", lines.get(1).track);
        for (String note : lines.get(1).bus.notes()) {
            bus = bus.noting(note);
        }
        return lines.get(0).side() == lines.get(1).side() ? bus.noting("the signal does not tell rx from tx") : bus;
    }

    /** The share of periods that are as long as the one before, from the kind of edge for which it is greater. */
    private static double periodicity(Track track) {
        int[] pairs = new int[2];
        int[] alike = new int[2];
        for (int i = 0; i + 4 < track.size(); i++) {
            if (track.isWhole(i) && track.isWhole(i + 2) && track.isEdge(i + 4)) {
                int side = track.level(i) == Level.HIGH ? 1 : 0;
                long one = track.time(i + 2) - track.time(i);
                long other = track.time(i + 4) - track.time(i + 2);
                pairs[side]++;
                alike[side] += Math.abs(one - other) <= track.resolution() + one / 50 ? 1 : 0;
            }
        }
        return Math.max((double) alike[0] / Math.max(2, pairs[0]), (double) alike[1] / Math.max(2, pairs[1]));
    }

    /** The best reading of the whole track, at the rates that fit its first pulses or, past a board's power-up, its last. */
    private static @Nullable UartReading read(Track track) {
        List<Track> parts = IntStream.of(0, Math.max(0, track.size() - MEASURED_CHANGES))
                .distinct()
                .mapToObj(from -> track.part(from, MEASURED_CHANGES))
                .toList();
        List<UartReading> readings = new ArrayList<>();
        for (boolean invert : new boolean[] {false, true}) {
            Set<Double> tried = new HashSet<>();
            for (Track part : parts) {
                baud(part, invert).ifPresent(baud -> {
                    // With fewer samples to a bit, any pulse fits.
                    boolean isResolved = 1e9 / baud >= 2.5 * (double) track.resolution();
                    if (isResolved && bestLength(part, baud, invert).errorRate() <= MANY_ERRORS && tried.add(baud)) {
                        readings.add(bestLength(track, baud, invert));
                    }
                });
            }
        }
        return readings.stream()
                .min(Comparator.<UartReading>comparingDouble(reading -> Math.max(FEW_ERRORS, reading.errorRate()))
                        .thenComparing(reading -> !reading.rests())
                        .thenComparing(reading -> !reading.rests() && reading.hasFixedFirstBit())
                        .thenComparingInt(reading -> reading.bad() + reading.breaks()))
                .orElse(null);
    }

    private static OptionalDouble baud(Track track, boolean invert) {
        try {
            return OptionalDouble.of(BaudFinder.find(Replay.of(track), lengthOf(1, LONGEST, invert)));
        } catch (InputException noCharacters) {
            return OptionalDouble.empty();
        }
    }

    private static Optional<Direction> examine(Survey survey, Track track) {
        UartReading best = read(track);
        if (best == null || best.errorRate() > MANY_ERRORS || !isVaried(track, best)) {
            return Optional.empty();
        }
        boolean isUsual = BaudFinder.isUsual(best.format().baud());
        int needed = isPlain(best) ? LEAST_EVIDENCE : isUsual ? 20 : 30;
        DetectedBus bus = withLength(rate(best), best);
        if (best.format().bits() < Byte.SIZE
                && new UartReading(
                                        track,
                                        lengthOf(
                                                best.format().baud(),
                                                Byte.SIZE,
                                                best.format().invert()))
                                .bad()
                        == 0) {
            bus = bus.noting("the characters could also be bytes whose top bits are always set");
        }
        if (best.errorRate() > FEW_ERRORS) {
            if (isUsual && best.evidence() >= 4 * needed) {
                survey.doubt(
                        "like a UART, but " + best.bad() + " of " + (best.bad() + best.good())
                                + " characters are malformed",
                        bus.on("rx", track));
            }
        } else if (best.evidence() >= needed + 10 * Math.min(2, best.bad()) && best.provesFraming()) {
            return unlessParityIsUnsure(survey, new Direction(track, bus), best);
        } else if (best.evidence() >= (isUsual ? 1 : 3) * LEAST_EVIDENCE) {
            survey.doubt("like a UART, but too few different characters to be sure", bus.on("rx", track));
        }
        return Optional.empty();
    }

    /** Whether it has a usual rate and at least a byte, as few other signals do by chance. */
    private static boolean isPlain(UartReading reading) {
        return reading.format().bits() >= Byte.SIZE
                && BaudFinder.isUsual(reading.format().baud());
    }

    /** Bursts of a clock have no long pulse, Manchester code none of three bits, and a pulse-width code one period. */
    private static boolean isVaried(Track track, UartReading reading) {
        boolean hasLongRun = reading.hasRun(3, false) || reading.hasRun(3, true);
        return reading.hasRun(2, false)
                && (isPlain(reading) ? hasLongRun || reading.good() < 4 : hasLongRun && periodicity(track) < 0.6);
    }

    /** The rate and the polarity. */
    private static DetectedBus rate(UartReading reading) {
        double baud = reading.format().baud();
        DetectedBus bus = DetectedBus.of("uart").withRate("baud", baud, BaudFinder.isUsual(baud));
        return reading.format().invert() ? bus.with("invert", true) : bus;
    }

    /** Pauses between characters make them look longer, so the shortest length that fits is right, or else a byte. */
    private static UartReading bestLength(Track track, double baud, boolean invert) {
        List<UartReading> all = IntStream.rangeClosed(SHORTEST, LONGEST)
                .mapToObj(bits -> new UartReading(track, lengthOf(baud, bits, invert)))
                // No UART has ten data bits, so the tenth must be parity.
                .filter(reading -> reading.format().bits() < LONGEST
                        || (reading.distinct() >= ENOUGH_VALUES && reading.parityShare(likelierParity(reading)) >= 0.9))
                .toList();
        UartReading bytes = all.get(Byte.SIZE - SHORTEST);
        for (UartReading reading : all) {
            int bits = reading.format().bits();
            boolean fits = bits < Byte.SIZE
                    ? reading.errorRate() <= 0.02
                            && (reading.distinct() >= ENOUGH_VALUES || bytes.errorRate() > FEW_ERRORS)
                    : reading.errorRate() <= FEW_ERRORS;
            if (fits) {
                return reading;
            }
        }
        return Collections.min(all, Comparator.comparingDouble(UartReading::errorRate));
    }

    private static UartFormat lengthOf(double baud, int bits, boolean invert) {
        return new UartFormat(baud, bits, UartFormat.Parity.NONE, 1, invert);
    }

    /** Takes the last bit for parity if it behaves so. Few values prove that only where no plain format is as usual. */
    private static DetectedBus withLength(DetectedBus bus, UartReading reading) {
        int bits = reading.format().bits();
        UartFormat.Parity parity = likelierParity(reading);
        boolean isProven = reading.distinct() >= ENOUGH_VALUES;
        double share = reading.parityShare(parity);
        if (bits > SHORTEST && share >= (isProven ? 0.9 : 1) && (isProven || bits > Byte.SIZE)) {
            DetectedBus checked = withParity(bus, bits - 1, parity);
            return isProven
                    ? checked
                    : checked.noting("too few different characters to prove that the last bit is parity");
        }
        DetectedBus plain = bits == Byte.SIZE ? bus : bus.with("bits", bits);
        return isProven ? plain : plain.noting("too few different characters to prove the data bits and the parity");
    }

    private static DetectedBus withParity(DetectedBus bus, int bits, UartFormat.Parity parity) {
        return (bits == Byte.SIZE ? bus : bus.with("bits", bits)).with("parity", Names.of(parity));
    }

    private static UartFormat.Parity likelierParity(UartReading reading) {
        return reading.parityShare(UartFormat.Parity.EVEN) > reading.parityShare(UartFormat.Parity.ODD)
                ? UartFormat.Parity.EVEN
                : UartFormat.Parity.ODD;
    }

    /** To take a parity bit with many errors for data would hide them. */
    private static Optional<Direction> unlessParityIsUnsure(Survey survey, Direction line, UartReading reading) {
        UartFormat.Parity parity = likelierParity(reading);
        double share = reading.parityShare(parity);
        // Chance strays from a half by less than this, at four standard deviations.
        if (line.bus.set().containsKey("parity") || share < Math.max(0.7, 0.6 + 2 / Math.sqrt(reading.distinct()))) {
            return Optional.of(line);
        }
        DetectedBus plain = line.bus.on("rx", line.track);
        survey.doubt(
                "a UART whose last bit is data, or parity that is often wrong",
                withParity(rate(reading).on("rx", line.track), reading.format().bits() - 1, parity),
                plain);
        return Optional.empty();
    }
}
