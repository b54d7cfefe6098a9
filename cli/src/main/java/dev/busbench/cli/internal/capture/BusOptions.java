package dev.busbench.cli.internal.capture;

import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.input.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A detected bus, as the options that name it on a command line. */
final class BusOptions {
    static final String DECODER = "--decoder";
    static final String PROFILE = "--profile";

    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

    private BusOptions() {}

    /** Such as {@code --decoder uart --map 'rx=Channel 0' --set baud=9600}; {@code flag} may be the profile's. */
    static String of(String flag, DetectedBus bus) {
        DetectedBus shown = flag.equals(PROFILE) ? forProfile(bus) : bus;
        return flag + " " + bus.decoder() + assignments("--map", shown.map()) + assignments("--set", shown.set());
    }

    /** A profile judges the rate against the one that it is given, so a measured one would always pass. */
    static DetectedBus forProfile(DetectedBus bus) {
        DetectedBus judged = bus;
        for (String setting : bus.unusualRates()) {
            judged = judged.with(setting, "auto");
        }
        return judged;
    }

    /** The command line as it was typed, without the options that detection gives. */
    static String command(CommandSpec spec, Path capture) {
        StringBuilder text = new StringBuilder(spec.qualifiedName()).append(' ').append(word(capture.toString()));
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
            if (!List.of("--map", "--set").contains(option.longestName())) {
                option.originalStringValues()
                        .forEach(value -> text.append(' ')
                                .append(option.longestName())
                                .append(' ')
                                .append(word(value)));
            }
        }
        return text.toString();
    }

    /** Each with a space before it. */
    static String assignments(String option, Map<String, String> values) {
        StringBuilder text = new StringBuilder();
        values.forEach(
                (name, value) -> text.append(' ').append(option).append(' ').append(word(name + "=" + value)));
        return text.toString();
    }

    /** The text as one word of a POSIX shell. */
    static String word(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : "'" + Names.printable(text).replace("'", "'\\''") + "'";
    }
}
