package dev.busbench.console.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The lines with which well-known firmware reports a crash or a start. */
final class CrashSigns {
    /** A word that the line must hold, which is quick to look for, and then the whole form. */
    private record Sign(String word, Pattern form) {
        boolean isIn(String line) {
            return line.contains(word) && form.matcher(line).find();
        }
    }

    private static final List<Sign> CRASHES = List.of(
            // ESP-IDF and the ESP8266
            sign("Guru Meditation", " Error"),
            sign("abort() was called", ""),
            sign("ESP_ERROR_CHECK failed", ""),
            sign("A stack overflow in task", ""),
            sign("Stack smashing protect failure", ""),
            sign("CORRUPT HEAP", ":"),
            sign("Task watchdog got triggered", ""),
            sign("Brownout detector was triggered", ""),
            sign("Backtrace:", " ?0x"),
            sign("Soft WDT reset", ""),
            sign("Exception (", "\\d+\\):$"),
            // Zephyr
            sign("ZEPHYR FATAL ERROR", ""),
            sign(" FAULT *****", ""),
            sign("ASSERTION FAIL", ""),
            // Mbed OS, the Pico SDK, Linux and Rust
            sign("MbedOS ", "(Fault Handler|Error Info)"),
            sign("*** PANIC ***", ""),
            sign("Kernel panic", " - "),
            sign("Internal error: Oops", ""),
            sign("Unable to handle kernel ", ""),
            sign("panicked at ", ""),
            // The C libraries, and most macros of people's own
            new Sign("ssert", Pattern.compile("\\b[Aa]ssert(ion)?( [`'\"(].*['\")])? (?i:failed)\\b")),
            sign("ASSERT", "(ION)? (?i:failed)\\b"),
            hardFault("ault"),
            hardFault("AULT"));

    /** Lines that name a hard fault or an assertion and report none. */
    private static final Pattern HARMLESS =
            Pattern.compile("(?i)\\b(no|0|without) (hard|assert)|faults?\\W*[:=] *(0|no|none|false)\\s*($|[,;])"
                    + "|fault(.handler)?\\W+(is |was )?(count|install|regist|enabl|disabl|arm|ready|test|vector|priorit|ok\\b)"
                    + "|\\b(install|regist|enabl|disabl|test)\\w* (the |a )?hard"
                    + "|failed\\W+count\\b|\\b(trigger|force|cause|simulate|provoke|generate)s? (the |a )?hard"
                    + "|\\b((last|previous) (reset|boot|crash)|reset (cause|reason))\\b.*hard");

    private static final List<Sign> BANNERS = List.of(
            sign("rst:0x", "\\p{XDigit}+ \\("),
            sign("rst cause:", "\\d"),
            sign("*** Booting Zephyr", ""),
            sign("*** Booting nRF Connect SDK", ""));

    /** A boot ROM or a bootloader prints these on its way, and a banner may follow them. */
    private static final List<Sign> STAGES = List.of(
            sign("Jumping to the first image slot", ""), sign("flash read err", ""), sign("Starting bootloader", ""));

    private static final List<Sign> ZTEST =
            List.of(sign("Running TESTSUITE ", ""), sign("Running test suite ", ""), sign("START - ", "\\w+$"));

    private CrashSigns() {}

    private static Sign sign(String word, String rest) {
        return new Sign(word, Pattern.compile(Pattern.quote(word) + rest));
    }

    private static Sign hardFault(String word) {
        return new Sign(word, Pattern.compile("(?i)\\bhard[ _]?fault(_handler)?\\b"));
    }

    static boolean isCrash(String line) {
        return isAnyIn(CRASHES, line) && !HARMLESS.matcher(line).find();
    }

    /** Whether a test that waits for this expression is out to see a crash. */
    static boolean isNamedBy(String pattern) {
        String plain = pattern.replace("\\", "");
        return isCrash(plain)
                || CRASHES.stream()
                        .anyMatch(sign -> sign.word().length() > 12
                                && plain.contains(sign.word().strip()));
    }

    /** Which banner the line is, as some boards print two kinds at each start. */
    static Optional<String> banner(String line) {
        for (Sign sign : BANNERS) {
            if (sign.isIn(line)) {
                return Optional.of(sign.word());
            }
        }
        return Optional.empty();
    }

    static boolean isBootStage(String line) {
        return isAnyIn(STAGES, line);
    }

    /** Whether Ztest has begun. Its failed assertions then fail their own case, and the run goes on. */
    static boolean isZtest(String line) {
        return isAnyIn(ZTEST, line);
    }

    private static boolean isAnyIn(List<Sign> signs, String line) {
        for (Sign sign : signs) {
            if (sign.isIn(line)) {
                return true;
            }
        }
        return false;
    }
}
