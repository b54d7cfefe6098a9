package dev.busbench.cli.internal;

import dev.busbench.input.Names;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code check} share. */
final class JudgingOptions {
    private static final List<String> SIDES = List.of("master", "slaves", "all");

    @Option(
            names = "--dut",
            paramLabel = "SIDE",
            description = "The side under test: master, slaves or all (the default).")
    private String dut = "all";

    @Option(
            names = "--set",
            paramLabel = "K=V",
            description = "Sets a parameter, such as edge=200us; 'busbench profiles P' lists them.")
    private List<String> set = new ArrayList<>();

    @Mixin
    private FormatOption format;

    Side dut() {
        return side(dut);
    }

    static Side side(String typed) {
        String side = Names.<String>find("--dut", typed, SIDES, name -> name);
        return side.equals("all") ? Side.BOTH : Side.valueOf(side.toUpperCase(Locale.ROOT));
    }

    Map<String, String> parameters() {
        return Assignments.parse("--set", set);
    }

    boolean wantsJson() {
        return format.wantsJson();
    }
}
