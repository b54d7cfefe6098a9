package dev.busbench.console.internal;

import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.dut.BoardConsole;
import dev.busbench.input.Names;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Nanos;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/** A board's console in one test. The bench hands it the bytes that arrive; all of it runs on the bench's thread. */
public final class TextConsole implements BoardConsole {
    /** A longer line is logged and watched in pieces. */
    private static final int LONGEST_LINE = 1 << 16;

    /** After this much silence, a line that has not ended is searched for a crash report. */
    private static final long PAUSE = Nanos.millis(20);

    /** At a test's end, how long a line that is under way may take. */
    private static final long LONGEST_TAIL = Nanos.millis(100);

    private final Clock clock;
    private final ConsoleSetup setup;
    private final ConsoleLink link;
    private final BoardWatch watch;
    private final LineWatch lines;
    private final UnreadText unread = new UnreadText();
    private final ConsoleLog log = new ConsoleLog();
    private final StringBuilder fresh = new StringBuilder();
    private final StringBuilder line = new StringBuilder();
    private final Map<String, String> kept = new HashMap<>();
    private TerminalText terminal = new TerminalText();
    private Runnable beforeUse = () -> {};
    private Timer pause = Timer.NONE;
    private ConsolePattern lastWanted = ConsolePattern.of("");
    private String latest = "";
    private long lineStart;
    private long arrivedAt;
    private long arrivals;
    private long unsound;
    private long matches;
    private long typedAt;
    private boolean usesUpLine;
    private boolean isAwaited;

    public TextConsole(Clock clock, ConsoleSetup setup, ConsoleLink link, BoardWatch watch) {
        this.clock = clock;
        this.setup = setup;
        this.link = link;
        this.watch = watch;
        this.lines = new LineWatch(watch, setup);
    }

    /** Takes bytes that arrived at {@code time}. It keeps no hold on the array. */
    public void received(byte[] bytes, int length, long time) {
        fresh.setLength(0);
        terminal.add(bytes, length, fresh);
        arrivedAt = Math.max(arrivedAt, time);
        arrivals++;
        unread.append(fresh);
        for (int from = 0; from < fresh.length(); ) {
            int end = fresh.indexOf("\n", from);
            lineStart = line.isEmpty() ? arrivedAt : lineStart;
            line.append(fresh, from, end < 0 ? fresh.length() : end);
            if (end >= 0 || line.length() > LONGEST_LINE) {
                endLine();
            }
            from = end < 0 ? fresh.length() : end + 1;
        }
        if (!line.isEmpty() && pause.equals(Timer.NONE)) {
            pause = clock.after(PAUSE, this::paused);
        }
    }

    /** Takes a character with a framing error, as a wrong baud rate gives. */
    public void receivedUnsound(long time) {
        unsound++;
        received(new byte[] {-1}, 1, time);
    }

    private void paused() {
        pause = Timer.NONE;
        if (clock.now() - arrivedAt < PAUSE && !line.isEmpty()) {
            pause = clock.at(arrivedAt + PAUSE, this::paused);
        } else if (!line.isEmpty()) {
            lines.unfinished(lineStart, line.toString());
        }
    }

    private void endLine() {
        if (line.isEmpty()) {
            return;
        }
        latest = line.toString();
        line.setLength(0);
        boolean hadFailed = watch.hasFailed();
        lines.line(lineStart, latest);
        log.add(new ConsoleLog.Entry(lineStart, arrivedAt, latest, false, watch.hasFailed() && !hadFailed));
    }

    /** Sets what to do before the test first types or waits. */
    public void beforeUse(Runnable action) {
        beforeUse = action;
    }

    /** The bench is about to restart the board, so what it printed until now answers nothing. */
    public void restarting() {
        endLine();
        terminal = new TerminalText();
        unread.clear();
        lines.restarting();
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
        log.add(new ConsoleLog.Entry(typedAt, typedAt, Names.printable(text), true, false));
        link.write((text + setup.newline()).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public MatchResult expect(String pattern, Duration timeout) {
        ConsolePattern wanted = lastWanted.typed().equals(pattern) ? lastWanted : ConsolePattern.of(pattern);
        lastWanted = wanted;
        lines.awaiting(wanted);
        isAwaited = true;
        beforeUse.run();
        TextWait wait = new TextWait(wanted, clock.now(), timeout.toNanos(), link, setup.isByLine());
        unread.rewind();
        do {
            watch.check(clock);
            if (!isWithinUsedLine()) {
                wait.saw(unread.search(wanted), arrivedAt);
            }
        } while (!wait.isOver() && awaitText(wait.lastChance()));
        watch.check(clock);
        UnreadText.Found found = wait.result(this::lastSeen, unread.dropped());
        unread.use(found);
        kept.keySet().removeAll(wanted.groups().keySet());
        kept.putAll(found.groups());
        lines.matched(found.result().group());
        matches++;
        usesUpLine = setup.isByLine();
        return found.result();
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
        return arrivedAt <= deadline
                && clock.await(
                        () -> arrivals != seen
                                || watch.hasFailed()
                                || watch.exitStatus().isPresent(),
                        deadline - clock.now())
                && arrivals != seen;
    }

    /** What the console did show, to follow a message on what it did not. */
    public String lastSeen() {
        String seen = !line.isEmpty()
                ? "its last line, which has not ended, is " + Names.quote(line.toString())
                : latest.isEmpty() ? "it printed nothing" : "its last line was " + Names.quote(latest);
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
        lines.never(ConsolePattern.of(pattern).compiled());
    }

    @Override
    public void allow(String pattern) {
        lines.allow(ConsolePattern.of(pattern).compiled());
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
    }

    /** The test is over. */
    public void close() {
        if (!line.isEmpty() && !watch.hasFailed()) {
            lines.unfinished(lineStart, line.toString());
        }
    }

    @Override
    public String transcript() {
        return log.transcript() + line;
    }

    /** Its lines, on the trace's time axis. */
    public List<Annotation> labels() {
        List<Annotation> labels = log.labels();
        if (!line.isEmpty()) {
            labels.add(new Annotation("console", lineStart, arrivedAt, BoardWatch.shorten(line.toString()), false));
        }
        return labels;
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
