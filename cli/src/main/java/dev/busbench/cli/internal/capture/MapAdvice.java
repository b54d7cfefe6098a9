package dev.busbench.cli.internal.capture;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.detect.internal.BusDetector;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.trace.Capture;
import dev.busbench.trace.ChannelMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Adds the detected {@code --map} options to the refusal of a standard bus whose lines are not found by name. */
final class MapAdvice {
    private MapAdvice() {}

    /** For a standard profile, or a file that extends one. A file has settings of its own, so it is offered none. */
    static InputException addTo(InputException problem, Capture capture, Profile profile, Map<String, String> map) {
        return FileProfile.standardOf(profile)
                .map(bus -> addTo(problem, capture, bus.name(), map, !(profile instanceof FileProfile)))
                .orElse(problem);
    }

    /** The problem with that advice if lines are missing and detection finds them, or else as it is. */
    static InputException addTo(InputException problem, Capture capture, String bus, Map<String, String> map) {
        return addTo(problem, capture, bus, map, true);
    }

    private static InputException addTo(
            InputException problem, Capture capture, String bus, Map<String, String> map, boolean withSettings) {
        List<Decoder.Role> roles = Decoders.all().stream()
                .filter(decoder -> decoder.name().equals(bus))
                .flatMap(decoder -> decoder.roles().stream())
                .toList();
        try {
            if (roles.isEmpty() || !lacksLines(capture, roles, map)) {
                return problem;
            }
            String advice = BusDetector.detect(capture).buses().stream()
                    .filter(found -> found.decoder().equals(bus))
                    .map(found -> "\n  detected " + bus + ":" + BusOptions.assignments("--map", found.map())
                            + BusOptions.assignments(
                                    "--set",
                                    withSettings ? BusOptions.forProfile(found).set() : Map.of()))
                    .collect(Collectors.joining());
            return new InputException(problem.getMessage() + advice, problem);
        } catch (InputException another) {
            // A wrong name in the map, or a corrupt capture. The first problem is the one to tell.
            return problem;
        }
    }

    private static boolean lacksLines(Capture capture, List<Decoder.Role> roles, Map<String, String> map) {
        ChannelMap channels =
                ChannelMap.of(capture, roles.stream().map(Decoder.Role::name).toList(), List.of(), map);
        Map<Boolean, List<Integer>> byNeed = IntStream.range(0, roles.size())
                .boxed()
                .collect(Collectors.partitioningBy(i -> roles.get(i).isRequired()));
        Predicate<Integer> isMissing = role -> channels.channel(role).isEmpty();
        List<Integer> optional = byNeed.getOrDefault(false, List.of());
        return byNeed.getOrDefault(true, List.of()).stream().anyMatch(isMissing)
                || (!optional.isEmpty() && optional.stream().allMatch(isMissing));
    }
}
