package dev.busbench.console.internal;

import static dev.busbench.console.internal.ConsoleLines.PAUSE;

import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.Clock;
import dev.busbench.dut.BoardConsole;
import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Nanos;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/** A board's console in one test. The bench hands it the bytes that arrive; all of it runs on the bench's thread. */
public final class TextConsole implements BoardConsole {
    /** How long a board that has been reset gets to show that it runs. */
    private static final long SIGN_OF_LIFE = Nanos.seconds(2);

    /** At a test's end, how long a line that is under way may take. */
    private static final long LONGEST_TAIL = Nanos.millis(100);

    private static final int MOST_STRAY_BYTES = 4;

    private final Clock clock;
    private final ConsoleSetup setup;
    private final ConsoleLink link;
    private final BoardWatch watch;
    private final LineWatch signs;
    private final ConsoleLines lines;
    private final UnreadText unread = new UnreadText();
    private final StringBuilder fresh = new StringBuilder();
    private final Map<String, String> kept = new HashMap<>();
    private TerminalText terminal = new TerminalText();
    private Runnable beforeUse = () -> {};
    private Runnable onMatch = () -> {};
    private ConsolePattern lastWanted = ConsolePattern.of("");
    private long arrivals;
    private long bytesReceived;
    private long unsound;
    private long matches;
    private long typedAt;
    private boolean usesUpLine;
    private boolean isAwaited;

    /** Whether a match was made on text that may be from before a reset. */
    private boolean hasStaleMatch;

    public TextConsole(Clock clock, ConsoleSetup setup, ConsoleLink link, BoardWatch watch) {
        this.clock = clock;
        this.setup = setup;
        this.link = link;
        this.watch = watch;
        this.signs = new LineWatch(watch, setup);
        this.lines = new ConsoleLines(clock, watch, signs, unread);
        if (!setup.isByLine()) {
            watch.onReset(() -> {
                restarting();
                lines.resetting();
            });
        }
    }

    /** Takes bytes that arrived at {@code time}. It keeps no hold on the array. */
    public void received(byte[] bytes, int length, long time) {
        fresh.setLength(0);
        terminal.add(bytes, length, fresh);
        arrivals++;
        bytesReceived += length;
        lines.add(fresh, time);
    }

    /** Takes a character with a framing error, as a wrong baud rate gives. */
    public void receivedUnsound(long time) {
        unsound++;
        received(new byte[] {-1}, 1, time);
    }

    /** Sets what to do before the test first types or waits. */
    public void beforeUse(Runnable action) {
        beforeUse = action;
    }

    /** Sets what to do whenever the test has found what it expected. */
    public void onMatch(Runnable action) {
        onMatch = action;
    }

    /** Sets who hears each whole line from now on, and first those that are unread. That uses up none. */
    public void overhear(Consumer<String> listener) {
        lines.onLine(listener);
        unread.wholeLines().forEach(listener);
    }

    /** The bench is about to restart the board, so what it printed until now answers nothing. */
    public void restarting() {
        lines.endLine();
        terminal = new TerminalText();
        unread.clear();
        signs.restarting();
    }

    @Override
    public void send(String text) {
        beforeUse.run();
        watch.check(clock);
        typedAt = clock.now();
        if (isWithinUsedLine()) {
            unread.clear();
            usesUpLine = false;
        }
        lines.typed(typedAt, text);
        link.write((text + setup.newline()).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public MatchResult expect(String pattern, Duration timeout) {
        ConsolePattern wanted = lastWanted.typed().equals(pattern) ? lastWanted : ConsolePattern.of(pattern);
        lastWanted = wanted;
        signs.awaiting(wanted);
        isAwaited = true;
        beforeUse.run();
        TextWait wait = new TextWait(wanted, clock.now(), timeout.toNanos(), link, setup.isByLine());
        search(wanted, wait);
        watch.check(clock);
        UnreadText.Found found = wait.result(() -> lastSeen() + whyNot(wanted), unread.dropped());
        unread.use(found);
        kept.keySet().removeAll(wanted.groups().keySet());
        kept.putAll(found.groups());
        signs.matched(clock.now(), found.result().group(), unread::wholeLines);
        watch.check(clock);
        matches++;
        onMatch.run();
        hasStaleMatch = hasStaleMatch || !lines.isBack();
        usesUpLine = setup.isByLine();
        return found.result();
    }

    private void search(ConsolePattern wanted, TextWait wait) {
        unread.rewind();
        boolean isPaused = true;
        boolean isOver = false;
        while (!isOver) {
            watch.check(clock);
            if (hasEndedWithinLine()) {
                received(new byte[] {'\n'}, 1, lines.arrivedAt());
            }
            if (!isWithinUsedLine()) {
                boolean isThorough = isPaused || clock.now() + PAUSE >= wait.lastChance();
                unread.search(wanted, isThorough, match -> wait.saw(match, lines.arrivedAt()));
            }
            if (wait.isOver(clock.now() - lines.arrivedAt())) {
                return;
            }
            long until = Math.min(
                    wait.nextLook(lines.arrivedAt()), unread.isBehind() ? clock.now() + PAUSE : Long.MAX_VALUE);
            isPaused = !awaitText(until);
            isOver = isPaused && !hasEndedWithinLine() && (until == wait.lastChance() || clock.now() < until);
        }
    }

    /** The end of the firmware ends its last line. */
    private boolean hasEndedWithinLine() {
        return watch.exitStatus().isPresent() && lines.isOpen();
    }

    private String whyNot(ConsolePattern wanted) {
        boolean wouldMatch = !lines.isOpen()
                && !lines.latest().isEmpty()
                && wanted.compiled().matcher(lines.latest()).find();
        return wouldMatch ? "; that came too late, or before the last match or restart" : "";
    }

    /** The line of a prompt goes on with the answer to what is typed at it, so typing ends the using up. */
    private boolean isWithinUsedLine() {
        usesUpLine = usesUpLine && unread.isWithinLine() && unread.nextLine().isEmpty();
        return usesUpLine;
    }

    /** The next whole line, which it uses up; empty if none has come by {@code deadline}. */
    public Optional<String> nextLine(long deadline) {
        beforeUse.run();
        isAwaited = true;
        Optional<String> next = unread.nextLine();
        // The lines before a crash report are still worth reading.
        while (next.isEmpty() && awaitText(deadline + link.latency())) {
            next = unread.nextLine();
        }
        if (next.isEmpty()) {
            watch.check(clock);
        }
        return next;
    }

    private boolean awaitText(long deadline) {
        long seen = arrivals;
        return lines.arrivedAt() <= deadline
                && clock.await(
                        () -> arrivals != seen
                                || watch.hasFailed()
                                || watch.exitStatus().isPresent(),
                        deadline - clock.now())
                && arrivals != seen;
    }

    /** The line that has begun and not ended. */
    public String openLine() {
        return lines.open();
    }

    /** What the console did show, to follow a message on what it did not. */
    public String lastSeen() {
        String seen = lines.isOpen()
                ? "its last line, which has not ended, is " + Names.quote(lines.open())
                : lines.latest().isEmpty() ? "it printed nothing" : "its last line was " + Names.quote(lines.latest());
        long garbled = Math.max(unsound, terminal.noise());
        return seen
                + (garbled > 2 ? "; " + garbled + " bytes were no text, so check the baud rate" : "")
                + watch.exitStatus().stream()
                        .mapToObj(status -> "; the firmware exited with status " + status)
                        .collect(Collectors.joining());
    }

    @Override
    public String kept(String name) {
        String value = kept.get(name);
        if (value == null) {
            throw new AssertionError("the last match has no value for the group " + Names.quote(name));
        }
        return value;
    }

    @Override
    public void never(String pattern) {
        signs.never(ConsolePattern.ofLine(pattern).compiled());
    }

    @Override
    public void allow(String pattern) {
        signs.allow(ConsolePattern.ofLine(pattern).compiled());
    }

    /** Takes in what is still on its way as the test ends, since the last line may yet turn out to be a crash report. */
    public void awaitTail() {
        long quiet = Math.min(LONGEST_TAIL, Math.max(PAUSE, link.latency()));
        long end = clock.now() + LONGEST_TAIL;
        boolean isTalking = arrivals > 0 || typedAt > 0;
        while (isTalking) {
            isTalking = awaitText(Math.min(end, clock.now() + quiet));
        }
        watch.awaitReport(clock);
        boolean isStale = hasStaleMatch && !clock.await(lines::isBack, SIGN_OF_LIFE);
        hasStaleMatch = false;
        if (isStale) {
            throw new InconclusiveException("the board printed only while it was being reset, so that text may be"
                    + " from before the reset; name its first line with the console's 'banner'");
        }
    }

    /** Another test goes on with this console, with patterns of its own. */
    public void nextTest() {
        signs.forgetPatterns();
    }

    /** Whether more has come than the byte or two that switching the power can cause. */
    public boolean hasSpoken() {
        return matches > 0 || bytesReceived > MOST_STRAY_BYTES;
    }

    /** The test is over. */
    public void close() {
        lines.watchOpenLine();
    }

    @Override
    public String transcript() {
        return lines.transcript();
    }

    /** Its lines, on the trace's time axis. */
    public List<Annotation> labels() {
        return lines.labels();
    }

    /** How many times the test found what it expected. */
    public long matches() {
        return matches;
    }

    /** Whether the test has waited for any text. */
    public boolean isAwaited() {
        return isAwaited;
    }

    /** When the test last typed. */
    public long typedAt() {
        return typedAt;
    }

    /** How many characters were given up unread. */
    public long dropped() {
        return unread.dropped();
    }
}
