package dev.busbench.cli.internal.option;

import picocli.CommandLine.Option;

/** {@code --stop-on-failure}. */
public final class StopOption {
    @Option(
            names = "--stop-on-failure",
            description =
                    "Ends the run at the first measurement or test that does not pass, and lists the rest as not run.")
    private boolean given;

    public boolean isGiven() {
        return given;
    }
}
