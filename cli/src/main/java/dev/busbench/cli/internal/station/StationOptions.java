package dev.busbench.cli.internal.station;

import dev.busbench.input.InputException;
import dev.busbench.station.internal.acceptance.RetestPolicy;
import dev.busbench.station.internal.acceptance.SerialNumbers;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.operator.SignIn;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code run --serial} and {@code station} share. */
public final class StationOptions {
    @Option(names = "--serial-pattern", paramLabel = "REGEX", description = "What a whole serial number must match.")
    private @Nullable String pattern;

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station's name in the record. Default: this computer's.")
    private @Nullable String station;

    @Option(
            names = "--operator",
            paramLabel = "NAME",
            description = "The operator's name in the record. Default: the user's.")
    private @Nullable String operator;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "A CSV or .xlsx file of limits that replace the tests' own.")
    private @Nullable Path limits;

    @Option(
            names = "--max-attempts",
            paramLabel = "N",
            description = "Refuses a board that has had this many attempts at the same tests.")
    private @Nullable Integer mostAttempts;

    @Option(
            names = "--requires",
            paramLabel = "STATION",
            description = "Refuses a board that has not passed at this earlier station; * stands for any text.")
    private List<String> required = new ArrayList<>();

    /** Which boards may be tested. */
    public RetestPolicy retests() {
        if (mostAttempts != null && mostAttempts < 1) {
            throw new InputException("--max-attempts must be 1 or more");
        }
        RetestPolicy policy =
                new RetestPolicy(Objects.requireNonNullElse(mostAttempts, Integer.MAX_VALUE), List.copyOf(required));
        if (policy.requires(station())) {
            throw new InputException("--requires names this station, " + station()
                    + ", so no board could start; give it its own --station");
        }
        return policy;
    }

    /** Whether any of these was given. */
    public boolean isGiven() {
        return pattern != null
                || station != null
                || operator != null
                || limits != null
                || mostAttempts != null
                || !required.isEmpty();
    }

    /** A scanned serial number without the space around it, or an {@link InputException} that says why it is none. */
    public String serial(String typed) {
        return new SerialNumbers(pattern()).read(typed);
    }

    /** The station's name. */
    public String station() {
        return nameOr(station);
    }

    /** This name, or the computer's. */
    static String nameOr(@Nullable String station) {
        try {
            return station != null ? station : InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return "station";
        }
    }

    /** The operator's name. */
    public String operator() {
        return operator != null ? operator : System.getProperty("user.name", "");
    }

    /** Who is at a station. With badges nobody is at first, unless {@code --operator} names someone. */
    public SignIn signIn(@Nullable String badges) {
        return badges == null
                ? SignIn.fixed(operator())
                : SignIn.byBadge(badges, Objects.requireNonNullElse(operator, ""));
    }

    /** Reads the limits. */
    public LimitsFile limits() {
        return limits == null ? LimitsFile.NONE : LimitsFile.read(limits);
    }

    /** Refuses a wrong pattern before the first board. */
    public void checkPattern() {
        pattern();
    }

    private Pattern pattern() {
        try {
            return Pattern.compile(pattern == null ? "(?s).*" : pattern);
        } catch (PatternSyntaxException e) {
            throw new InputException("--serial-pattern is no regular expression: " + e.getDescription(), e);
        }
    }
}
