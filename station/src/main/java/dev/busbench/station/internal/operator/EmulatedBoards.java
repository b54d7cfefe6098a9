package dev.busbench.station.internal.operator;

import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which emulated boards are faulty. The serial number alone decides, so a retest gives the same result. */
public final class EmulatedBoards {
    private final Map<String, String> faultByEnding = new TreeMap<>();

    /** Takes a fault that breaks a rule and one that only a measurement shows, where a run's one profile has them. */
    public EmulatedBoards(RunOptions options) {
        if (options.profiles().size() == 1) {
            options.profiles().get(0).faults().stream()
                    .filter(fault ->
                            fault.side() == Side.SLAVES && fault.needs().isEmpty())
                    .forEach(fault -> faultByEnding.putIfAbsent(fault.trips().isEmpty() ? "9" : "7", fault.name()));
        }
    }

    /** The fault of the board with this serial number, if it has one. */
    public @Nullable String fault(String serial) {
        return faultByEnding.get(serial.substring(Math.max(0, serial.length() - 1)));
    }

    /** The seed of that board, which spreads its measurements. */
    public long seed(String serial) {
        return Integer.toUnsignedLong(serial.hashCode());
    }

    /** The same, for the operator. */
    public String notice() {
        return "These boards are emulated: no hardware is tested."
                + faultByEnding.entrySet().stream()
                        .map(fault -> " A serial number that ends in " + fault.getKey() + " has the fault "
                                + fault.getValue() + ".")
                        .collect(Collectors.joining());
    }
}
