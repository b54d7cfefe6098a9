package dev.busbench.console.internal;

import dev.busbench.bench.BoardWatch;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks at every console line for a crash report, a forbidden text or the banner of a restart. */
final class LineWatch {
    private static final String OWN_BANNER = "";

    /** The result of a unit test may quote anything. */
    private static final Pattern UNIT_TEST =
            Pattern.compile(":\\d+:[^:]*:(PASS|FAIL|IGNORE)\\b|\\bTEST\\(\\w+, \\w+\\)");

    /** What an ESP's ROM prints before its banner. */
    private static final Pattern EARLY = Pattern.compile("ets |ESP-ROM|Build:");

    /** How long the lines of one crash report may take, and the start that follows a reset. */
    private static final long REPORT_TIME = Nanos.millis(500);

    private static final long START_TIME = Nanos.seconds(2);

    private final BoardWatch watch;
    private final ConsoleSetup setup;
    private final List<Pattern> forbidden = new ArrayList<>();
    private final List<Pattern> allowed = new ArrayList<>();
    private final Set<String> banners = new HashSet<>();
    private @Nullable Pattern awaited;
    /** Until then crash reports are those that the test waits for. One restart may follow them. */
    private long crashDueUntil = Long.MIN_VALUE;

    private boolean isRestartDue;
    private boolean hadBannerInReset;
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

    void forgetPatterns() {
        forbidden.clear();
        allowed.clear();
    }

    /** The test waits for this. What it asks for by name is no surprise. */
    void awaiting(ConsolePattern pattern) {
        awaited = pattern.compiled();
        if (CrashSigns.isNamedBy(pattern.typed())) {
            crashDueUntil = Long.MAX_VALUE;
            isRestartDue = true;
        }
    }

    /** The firmware has spoken, so any banner from now on is a restart. */
    void matched(long now, String text, Supplier<Stream<String>> after) {
        // The report may have come before the test began to wait for it.
        crashDueUntil = crashDueUntil == Long.MAX_VALUE ? now + REPORT_TIME : crashDueUntil;
        if (isUp || awaited == null || EARLY.matcher(text).lookingAt() || isPartOfStart(text)) {
            return;
        }
        isUp = true;
        if (!setup.isByLine() && !isRestartDue && now > watch.resetUntil() + (hadBannerInReset ? START_TIME : 0)) {
            // One may have come in the same read as the match.
            after.get()
                    .skip(1)
                    .takeWhile(line -> !CrashSigns.isBootStage(line))
                    .filter(line -> CrashSigns.banner(line).isPresent() && !isExcused(line))
                    .findFirst()
                    .ifPresent(line -> watch.restarted(now, "it printed " + quoted(line)));
        }
    }

    boolean isBanner(String line, int resumedAt) {
        return isOwnBanner(line, resumedAt) || CrashSigns.banner(line).isPresent();
    }

    /** A board that restarts at a prompt, or within a line, goes on in that line after a pause. */
    private boolean isOwnBanner(String line, int resumedAt) {
        return setup.banner()
                .map(banner -> banner.matcher(line))
                .filter(found -> found.find()
                        || (resumedAt > 0
                                && found.region(resumedAt, line.length()).find()))
                .isPresent();
    }

    private boolean isPartOfStart(String text) {
        return text.startsWith("rst") || text.contains("Booting") || CrashSigns.isBootStage(text);
    }

    /** The bench restarts the board. */
    void restarting() {
        banners.clear();
        isUp = false;
        isInZtest = false;
        crashDueUntil = Long.MIN_VALUE;
        isRestartDue = false;
        hadBannerInReset = false;
    }

    /** Takes a line that has ended, or that never will. */
    void line(long time, String line, int resumedAt) {
        if (watch.hasFailed()) {
            watch.quote(line);
            return;
        }
        isInZtest = isInZtest || CrashSigns.isZtest(line);
        if (!lookForCrash(time, line, true) && !setup.isByLine()) {
            lookForRestart(time, line, isOwnBanner(line, resumedAt));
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
        if (!CrashSigns.isCrash(line) || isExcused(line)) {
            return false;
        }
        if (time <= crashDueUntil) {
            crashDueUntil = Math.min(crashDueUntil, time + REPORT_TIME);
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

    private void lookForRestart(long time, String line, boolean isOwn) {
        // The first ESP32s start twice at each power-up.
        if (CrashSigns.isBootStage(line) || (!isUp && line.contains("RTCWDT_RTC_RESET"))) {
            banners.removeIf(kind -> !kind.equals(OWN_BANNER));
            isUp = false;
            return;
        }

        Optional<String> kind = CrashSigns.banner(line).or(() -> isOwn ? Optional.of(OWN_BANNER) : Optional.empty());
        if (kind.isEmpty()) {
            return;
        }
        boolean isAgain = !banners.add(kind.get()) || (isUp && !isOwn);
        // A pattern that any line would meet does not ask for the banner.
        boolean isAwaited = awaited != null && !isOwn && namesBanner(awaited.matcher(line));
        boolean isOfReset = isOfReset(time);
        if (!isAgain || isOfReset || isExcused(line)) {
            return;
        }
        if (isAwaited || isRestartDue) {
            restarting();
            banners.add(kind.get());
            awaited = null;
        } else {
            watch.restarted(time, "it printed " + quoted(line));
        }
    }

    /** A banner that came during a reset may be that of the power-up before it, so one more may follow. */
    private boolean isOfReset(long time) {
        hadBannerInReset = hadBannerInReset || time <= watch.resetUntil();
        return hadBannerInReset && time - watch.resetUntil() < START_TIME;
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
