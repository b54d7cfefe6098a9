package dev.busbench.cli.internal.run;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.reports.internal.baseline.Comparison;
import dev.busbench.reports.internal.folder.StoredRun;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a run is held against a baseline. */
final class DriftOptions {
    private static final String DEFAULT_DRIFT = "10%";

    @Option(
            names = "--drift",
            paramLabel = "PERCENT",
            description = "How far a measurement may be from the baseline's. Default: 10%%.")
    private @Nullable String drift;

    @Option(
            names = "--compare-anyway",
            description = "Accepts a baseline with other profiles, parameters or seed, and lists the differences.")
    private boolean anyway;

    boolean isGiven() {
        return drift != null || anyway;
    }

    double tolerance() {
        double percent = Values.percent(drift == null ? DEFAULT_DRIFT : drift);
        if (percent < 0) {
            throw new InputException("--drift must not be negative");
        }
        return percent;
    }

    void requireAlike(StoredRun baseline, long seed, Map<String, Map<String, String>> parameters) {
        List<String> mismatches = Comparison.mismatches(baseline.record(), seed, parameters);
        if (!mismatches.isEmpty() && !anyway) {
            throw new InputException(baseline.path() + ": " + Names.printable(String.join("; ", mismatches))
                    + "; use the same options, save a new baseline, or give --compare-anyway");
        }
    }
}
