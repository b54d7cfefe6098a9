package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.detect.internal.BusDetector;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.detect.internal.Detection;
import dev.busbench.detect.internal.Guesses;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import dev.busbench.trace.ChannelMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Chooses among a capture's buses, for a command that was given no decoder or profile. What the user typed wins. */
final class BusChoice {
    private final Terminal terminal;
    private final Detection detection;
    private final Map<String, String> map;
    private final Map<String, String> set;

    BusChoice(Terminal terminal, Capture capture, Map<String, String> map, Map<String, String> set) {
        this.terminal = terminal;
        this.map = spelt(capture, map);
        this.set = set;
        detection = BusDetector.detect(capture);
    }

    /** The map with its roles and channels as a detected bus spells them. A channel that is not there is refused at once. */
    private static Map<String, String> spelt(Capture capture, Map<String, String> typed) {
        Map<String, String> map = new LinkedHashMap<>();
        typed.forEach((role, channel) -> map.put(
                role.toLowerCase(Locale.ROOT),
                channel.isEmpty()
                        ? channel
                        : ChannelMap.of(capture, List.of(role), List.of(), Map.of(role, channel))
                                .channel(0)
                                .orElseThrow()
                                .name()));
        return map;
    }

    /**
     * The only bus, or the one that {@code --map} names. To take one of several would hide that the others were left out.
     *
     * @param command the command line so far, for the ones that are offered in its place
     * @throws InputException with what was seen and what to type, if there is no such bus
     */
    DetectedBus only(String command, String flag) {
        List<DetectedBus> buses = named();
        boolean isUnsure = detection.doubts().stream()
                .anyMatch(doubt -> mapped().isEmpty() || (buses.isEmpty() && overlap(doubt.channels()) > 0));
        if (buses.size() != 1 || isUnsure) {
            throw new InputException(refusal(buses.size(), isUnsure, command, flag));
        }
        if (flag.equals(BusOptions.PROFILE)) {
            refuseGuesses(asTyped(buses.get(0)), command);
        }
        DetectedBus bus = announce(buses.get(0), flag);
        for (DetectedBus other : detection.buses()) {
            if (!other.equals(buses.get(0))) {
                terminal.note("left out by --map: " + BusOptions.of(flag, other));
            }
        }
        noteTheRest();
        return flag.equals(BusOptions.PROFILE) ? BusOptions.forProfile(bus) : bus;
    }

    private void refuseGuesses(DetectedBus bus, String command) {
        Guesses.unconfirmed(bus, map, set).ifPresent(doubt -> {
            Detection unsure = new Detection(List.of(), List.of(doubt), List.of());
            throw new InputException("unsure what the capture holds, and a wrong guess could hide a fault;"
                    + " run the command that fits your bus" + seen(unsure, command + " ", BusOptions.PROFILE));
        });
    }

    /** Every bus that is sure, or those that {@code --map} names. */
    List<DetectedBus> all() {
        List<DetectedBus> buses = named();
        if (buses.size() != 1 && !(map.isEmpty() && set.isEmpty())) {
            throw new InputException("--map and --set need a --profile or a --decoder, or one detected bus to go with"
                    + seen(detection, "", BusOptions.DECODER));
        }
        List<DetectedBus> chosen =
                buses.stream().map(bus -> announce(bus, BusOptions.DECODER)).toList();
        noteTheRest();
        return chosen;
    }

    private List<String> mapped() {
        return map.values().stream().filter(channel -> !channel.isEmpty()).toList();
    }

    private long overlap(List<String> channels) {
        return mapped().stream().filter(channels::contains).count();
    }

    /** The buses that have the user's roles, and the most of the user's channels. */
    private List<DetectedBus> named() {
        List<DetectedBus> fitting = detection.buses().stream()
                .filter(bus -> Decoders.named(bus.decoder()).roles().stream()
                        .map(Decoder.Role::name)
                        .toList()
                        .containsAll(map.keySet()))
                .toList();
        if (mapped().isEmpty()) {
            return map.isEmpty() || fitting.isEmpty() ? fitting : detection.buses();
        }
        long most =
                fitting.stream().mapToLong(bus -> overlap(bus.channels())).max().orElse(0);
        return fitting.stream()
                .filter(bus -> most > 0 && overlap(bus.channels()) == most)
                .toList();
    }

    private DetectedBus asTyped(DetectedBus detected) {
        DetectedBus bus = detected;
        for (Map.Entry<String, String> typed : map.entrySet()) {
            bus = moved(bus, typed.getKey(), typed.getValue());
        }
        for (Map.Entry<String, String> typed : set.entrySet()) {
            String name = bus.set().keySet().stream()
                    .filter(own -> Names.isSame(own, typed.getKey()))
                    .findFirst()
                    .orElse(typed.getKey());
            bus = bus.with(name, typed.getValue());
        }
        return bus;
    }

    private DetectedBus announce(DetectedBus detected, String flag) {
        DetectedBus bus = asTyped(detected);
        boolean isRewired = detected.map().entrySet().stream()
                .anyMatch(role -> !role.getValue().isEmpty()
                        && !role.getValue().equals(bus.map().get(role.getKey())));
        if (isRewired && flag.equals(BusOptions.PROFILE)) {
            terminal.note("using " + BusOptions.of(flag, bus));
            terminal.note("detection found otherwise:" + BusOptions.assignments("--map", detected.map()));
        } else {
            terminal.note("detected " + BusOptions.of(flag, bus));
        }
        DetectionReport.notes(bus).forEach(terminal::note);
        if (flag.equals(BusOptions.PROFILE)) {
            bus.unusualRates()
                    .forEach(rate -> terminal.note(rate
                            + " is left to the profile's auto; give the rate that is meant with --set " + rate + "=N"));
        }
        return bus;
    }

    /** Two roles change places if one is given the other's channel. */
    private static DetectedBus moved(DetectedBus bus, String role, String channel) {
        DetectedBus result = bus.on(role, channel);
        for (Map.Entry<String, String> other : bus.map().entrySet()) {
            if (!channel.isEmpty()
                    && other.getValue().equals(channel)
                    && !other.getKey().equals(role)) {
                result = result.on(other.getKey(), bus.map().getOrDefault(role, ""));
            }
        }
        return result;
    }

    private void noteTheRest() {
        detection.doubts().forEach(doubt -> terminal.note(DetectionReport.describe(doubt)));
        if (!detection.unexplained().isEmpty()) {
            terminal.note(DetectionReport.unexplained(detection));
        }
    }

    private String refusal(int buses, boolean isUnsure, String command, String flag) {
        String advice = flag.equals(BusOptions.PROFILE)
                ? "name a profile with --profile. 'busbench profiles' lists them"
                : "name a decoder with --decoder. Known: "
                        + Names.list(Decoders.all().stream().map(Decoder::name).toList());
        String cause;
        if (isUnsure) {
            cause = "unsure what the capture holds; " + advice;
        } else if (buses > 1) {
            cause = "the capture holds " + buses + " buses; take each in turn, as below, or choose one with --map";
        } else {
            cause = (detection.buses().isEmpty() ? "found no standard bus; " : "no detected bus fits --map; ") + advice;
        }
        // They may suit only one of the buses, and a limit that is dropped unseen could let that one pass.
        String own = set.isEmpty()
                ? ""
                : "\n  these lack your own settings; add them where they belong:"
                        + BusOptions.assignments("--set", set);
        return cause + seen(detection, command + " ", flag) + own;
    }

    private static String seen(Detection detection, String command, String flag) {
        return DetectionReport.lines(detection, command, flag).stream()
                .map(line -> "\n  " + line)
                .collect(Collectors.joining());
    }
}
