package dev.busbench.console.internal;

import dev.busbench.bench.BoardWatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks at every console line for a crash report, a forbidden text or the banner of a restart. */
final class LineWatch {
    private static final String OWN_BANNER = "";

    /** The result of a unit test may quote anything. */
    private static final Pattern UNIT_TEST =
            Pattern.compile(":\\d+:[^:]*:(PASS|FAIL|IGNORE)\\b|\\bTEST\\(\\w+, \\w+\\)");

    /** What an ESP's ROM prints before its banner. */
    private static final Pattern EARLY = Pattern.compile("ets |ESP-ROM|Build:");

    private final BoardWatch watch;
    private final ConsoleSetup setup;
    private final List<Pattern> forbidden = new ArrayList<>();
    private final List<Pattern> allowed = new ArrayList<>();
    private final Set<String> banners = new HashSet<>();
    private @Nullable Pattern awaited;
    private boolean expectsCrash;
    private boolean isInZtest;
    private boolean isUp;

    LineWatch(BoardWatch watch, ConsoleSetup setup) {
        this.watch = watch;
        this.setup = setup;
    }

    void never(Pattern pattern) {
        forbidden.add(pattern);
    }

    void allow(Pattern pattern) {
        allowed.add(pattern);
    }

    /** The test waits for this. What it asks for by name is no surprise. */
    void awaiting(ConsolePattern pattern) {
        awaited = pattern.compiled();
        expectsCrash = expectsCrash || CrashSigns.isNamedBy(pattern.typed());
    }

    /** The firmware has spoken, so any banner from now on is a restart. */
    void matched(String text) {
        isUp = isUp || (!EARLY.matcher(text).lookingAt() && !isPartOfStart(text));
    }

    private boolean isPartOfStart(String text) {
        return text.startsWith("rst") || text.contains("Booting") || CrashSigns.isBootStage(text);
    }

    /** The bench restarts the board. */
    void restarting() {
        banners.clear();
        isUp = false;
        isInZtest = false;
        expectsCrash = false;
    }

    /** Takes a line that has ended, or that never will. */
    void line(long time, String line) {
        if (watch.hasFailed()) {
            watch.quote(line);
            return;
        }
        isInZtest = isInZtest || CrashSigns.isZtest(line);
        if (!lookForCrash(time, line, true) && !setup.isByLine()) {
            lookForRestart(time, line);
        }
    }

    /** Takes a line that may go on. A board that crashes often stops before its line end. */
    void unfinished(long time, String line) {
        if (!watch.hasFailed()) {
            lookForCrash(time, line, false);
        }
    }

    private boolean lookForCrash(long time, String line, boolean isWhole) {
        for (Pattern pattern : forbidden) {
            Matcher matcher = pattern.matcher(line);
            if (matcher.find() && (isWhole || !matcher.requireEnd())) {
                watch.fail(time, "the console printed what it never may: " + quoted(line));
                return true;
            }
        }
        if (expectsCrash || !CrashSigns.isCrash(line) || isExcused(line)) {
            return false;
        }
        watch.crashed(time, quoted(line));
        return true;
    }

    private boolean isExcused(String line) {
        return (isInZtest && line.strip().startsWith("Assertion failed at "))
                || UNIT_TEST.matcher(line).find()
                || allowed.stream().anyMatch(pattern -> pattern.matcher(line).find());
    }

    private void lookForRestart(long time, String line) {
        if (CrashSigns.isBootStage(line)) {
            banners.removeIf(kind -> !kind.equals(OWN_BANNER));
            isUp = false;
            return;
        }
        boolean isOwn =
                setup.banner().filter(banner -> banner.matcher(line).find()).isPresent();
        Optional<String> kind = CrashSigns.banner(line).or(() -> isOwn ? Optional.of(OWN_BANNER) : Optional.empty());
        if (kind.isEmpty()) {
            return;
        }
        boolean isAgain = !banners.add(kind.get()) || (isUp && !isOwn);
        // A pattern that any line would meet does not ask for the banner.
        boolean isAwaited = awaited != null && !isOwn && namesBanner(awaited.matcher(line));
        if (isAgain && !isAwaited && !expectsCrash && !isExcused(line)) {
            watch.restarted(time, "it printed " + quoted(line));
        }
    }

    private static boolean namesBanner(Matcher matcher) {
        return matcher.find()
                && (matcher.pattern().pattern().contains("rst")
                        || matcher.pattern().pattern().contains("Booting"));
    }

    private static String quoted(String line) {
        return "'" + BoardWatch.shorten(line.strip()) + "'";
    }
}
