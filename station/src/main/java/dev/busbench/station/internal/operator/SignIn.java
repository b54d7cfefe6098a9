package dev.busbench.station.internal.operator;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.station.internal.acceptance.SerialNumbers;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who is at the station. With a badge pattern that changes with a scan; with none it never does. */
public final class SignIn {
    /** What a refusal waits for while nobody is signed in. */
    static final String AWAITED = "sign-in";

    private final @Nullable Pattern badges;
    private volatile String operator;

    /** What the page shows. */
    record Shown(boolean badges, String operator) {}

    private SignIn(@Nullable Pattern badges, String operator) {
        this.badges = badges;
        this.operator = operator;
    }

    /** One operator for as long as the station runs. */
    public static SignIn fixed(String operator) {
        return new SignIn(null, operator);
    }

    /** A scan that matches signs in, under the pattern's first group if it has one. {@code first} may be empty. */
    public static SignIn byBadge(String pattern, String first) {
        try {
            Pattern badges = Pattern.compile(pattern);
            if (badges.matcher("").matches()) {
                throw new InputException(
                        "--badge-pattern matches even an empty scan; it must tell a badge from a serial number, as OP-(.+) does");
            }
            return new SignIn(badges, first);
        } catch (PatternSyntaxException e) {
            throw new InputException("--badge-pattern is no regular expression: " + e.getDescription(), e);
        }
    }

    /** Signs in if the scan is a badge, and returns the operator's name. */
    Optional<String> offer(String scanned) {
        if (badges == null) {
            return Optional.empty();
        }
        Matcher badge = badges.matcher(SerialNumbers.visible(scanned));
        if (!badge.matches()) {
            return Optional.empty();
        }
        String name = IntStream.rangeClosed(1, badge.groupCount())
                .mapToObj(badge::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(badge.group())
                .strip();
        if (!SerialNumbers.isPrintable(name)) {
            operator = "";
            throw new RefusedException(
                    RefusedException.BAD_REQUEST,
                    "Not signed in: the badge " + Names.quote(scanned) + " holds no name.");
        }
        operator = name;
        return Optional.of(name);
    }

    void signOut() {
        if (badges == null) {
            throw new RefusedException(RefusedException.CONFLICT, "This station takes no badges.");
        }
        operator = "";
    }

    /** The operator for a board that starts now. */
    String operatorFor(String serial) {
        String name = operator;
        if (badges != null && name.isEmpty()) {
            throw RefusedException.notStarted(serial, "nobody is signed in. Scan your badge, then the board.", AWAITED);
        }
        return name;
    }

    Shown shown() {
        return new Shown(badges != null, operator);
    }
}
