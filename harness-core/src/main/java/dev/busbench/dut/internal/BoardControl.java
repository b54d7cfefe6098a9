package dev.busbench.dut.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.Clock;
import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.Timer;
import dev.busbench.console.internal.TextConsole;
import dev.busbench.dut.Dut;
import dev.busbench.input.InputException;
import dev.busbench.trace.Nanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Starts and restarts the board of one test. It is first switched on when the test needs it to run. */
public final class BoardControl implements Dut {
    private final Bench bench;
    private final BoardWatch watch;
    private final Optional<TextConsole> console;
    private final BoardIdentity identity;
    private final Clock clock = new WatchedClock();
    private final List<Outage> outages = new ArrayList<>();
    private final List<Runnable> onRestart = new ArrayList<>();
    private State state = State.NEW;
    private long boot;
    private long actedAt;
    private boolean isExitExpected;
    private boolean isLeftOff;

    private enum State {
        NEW,
        ON,
        OFF
    }

    /**
     * A time in which the board was off or in reset.
     *
     * @param upAt when its console first answered afterwards, by which time it has booted
     */
    public record Outage(long from, long to, long upAt) {
        Outage(long from, long to) {
            this(from, to, Long.MAX_VALUE);
        }
    }

    public BoardControl(Bench bench, BoardIdentity identity) {
        this.bench = bench;
        this.watch = bench.watch();
        this.identity = identity;
        this.console = bench.console().filter(TextConsole.class::isInstance).map(TextConsole.class::cast);
        console.ifPresent(text -> text.beforeUse(this::start));
        console.ifPresent(text -> text.onMatch(this::answered));
    }

    private void answered() {
        Outage last = outages.get(outages.size() - 1);
        outages.set(
                outages.size() - 1,
                new Outage(
                        last.from(),
                        last.to(),
                        Math.min(last.upAt(), bench.clock().now())));
    }

    /** The bench's clock. A wait on it starts the board, and ends as soon as the board crashes. */
    public Clock clock() {
        return clock;
    }

    public BoardWatch watch() {
        return watch;
    }

    public Optional<TextConsole> console() {
        return console;
    }

    public List<Outage> outages() {
        return List.copyOf(outages);
    }

    /** Each start then waits this long, for slaves that the harness is about to talk to. */
    public void awaitBoot(long nanos) {
        boot = Math.max(boot, nanos);
    }

    /** Adds something to do whenever the board stops. */
    public void onRestart(Runnable action) {
        onRestart.add(action);
    }

    /** The test has done something that the board may answer. */
    public void acted() {
        actedAt = bench.clock().now();
    }

    /** When it last did. */
    public long actedAt() {
        return Math.max(actedAt, console.map(TextConsole::typedAt).orElse(0L));
    }

    /** Another test goes on with this board. What the last one allowed ends with it. */
    public void nextTest() {
        isLeftOff = state == State.OFF;
        watch.allowRestarts(false);
        console.ifPresent(TextConsole::nextTest);
    }

    /** Switches the board on, unless the test has done so or has switched it off. */
    public void start() {
        if (state == State.NEW || isLeftOff) {
            powerOn();
        }
    }

    @Override
    public void powerOn() {
        isLeftOff = false;
        if (state != State.ON) {
            if (state == State.NEW) {
                outages.add(new Outage(0, Long.MAX_VALUE));
            }
            run(bench::powerUp);
        }
    }

    @Override
    public void powerOff() {
        isLeftOff = false;
        if (state != State.OFF) {
            stop();
            state = State.OFF;
            unlessRefused(bench::powerDown);
        }
    }

    @Override
    public void reset() {
        restart("reset", bench::reset);
    }

    @Override
    public void flash() {
        restart("flashed", bench::flash);
    }

    private void restart(String how, Runnable action) {
        start();
        if (state == State.OFF) {
            throw new InputException("the board cannot be " + how + " while its power is off");
        }
        stop();
        unlessRefused(() -> run(action));
    }

    /** A board that the bench could not stop goes on, and is judged. */
    private void unlessRefused(Runnable action) {
        try {
            action.run();
        } catch (NotWiredException e) {
            outages.remove(outages.size() - 1);
            throw e;
        }
    }

    private void stop() {
        if (state == State.ON) {
            console.ifPresent(TextConsole::awaitTail);
            console.ifPresent(TextConsole::restarting);
            checkExit();
            watch.check(bench.clock());
        }
        outages.add(new Outage(state == State.NEW ? 0 : bench.clock().now(), Long.MAX_VALUE));
        onRestart.forEach(Runnable::run);
    }

    private void run(Runnable switchOn) {
        state = State.ON;
        isExitExpected = false;
        acted();
        watch.running(actedAt);
        switchOn.run();
        Outage last = outages.remove(outages.size() - 1);
        outages.add(new Outage(last.from(), Math.max(actedAt, watch.runningSince())));
        bench.clock().sleep(boot);
    }

    @Override
    public void allowRestarts(boolean allowed) {
        watch.allowRestarts(allowed);
    }

    @Override
    public void expectExit(int status, Duration within) {
        long latency = watch.exitLatency()
                .orElseThrow(() -> new NotWiredException("only firmware in QEMU has an exit status"));
        if (!clock.await(() -> watch.exitStatus().isPresent(), within.toNanos() + latency)) {
            throw new AssertionError("the firmware did not exit within " + Nanos.format((double) within.toNanos()));
        }
        isExitExpected = true;
        if (watch.exitStatus().orElseThrow() != status) {
            throw new AssertionError(exit() + "; it must be " + status);
        }
    }

    /** Fails the test if the firmware has ended badly. */
    public void checkExit() {
        if (!isExitExpected && watch.exitStatus().orElse(0) != 0) {
            watch.fail(bench.clock().now(), exit());
        }
    }

    /** Whether the firmware ended as the test expected. */
    public boolean hasSeenExit() {
        return isExitExpected;
    }

    private String exit() {
        return "the firmware exited with status " + watch.exitStatus().orElseThrow();
    }

    @Override
    public String serial() {
        return identity.serial()
                .orElseThrow(() -> new NotWiredException("the run has no serial number; give --serial"));
    }

    @Override
    public int attempt() {
        return identity.attempt();
    }

    private final class WatchedClock implements Clock {
        @Override
        public long now() {
            return bench.clock().now();
        }

        @Override
        public Timer at(long time, Runnable action) {
            return bench.clock().at(time, action);
        }

        @Override
        public boolean await(BooleanSupplier condition, long timeout) {
            start();
            boolean held = bench.clock().await(() -> watch.hasFailed() || condition.getAsBoolean(), timeout);
            watch.check(bench.clock());
            return held;
        }
    }
}
