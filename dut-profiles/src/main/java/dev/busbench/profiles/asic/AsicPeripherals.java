package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.ReplyDelay;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The bus as a test of the master sees it: the harness is every peripheral, and can make one misbehave. */
public final class AsicPeripherals implements Model {
    private static final long RESTART_PULSE = Nanos.millis(10);

    private final Wiring wiring;
    private final Clock clock;
    private final Transceiver line;
    private final PeripheralGroup group;
    private final Pin fail;
    private final long watch;
    private final Map<Integer, Queue<Mishap>> mishaps = new HashMap<>();
    private final List<Integer> checks = new ArrayList<>();
    private @Nullable Pin restart;

    /** What can become of an answer. */
    public enum Mishap {
        SILENCE,
        BAD_CRC,
        WRONG_ADDRESS
    }

    @API(status = API.Status.INTERNAL)
    public AsicPeripherals(Wiring wiring, Settings settings) {
        this.wiring = wiring;
        clock = wiring.clock();
        line = Transceiver.onBus(wiring, settings);
        group = new PeripheralGroup(wiring, settings, ReplyDelay.ofHarness(settings), null);
        fail = AsicLines.fail(wiring, settings);
        watch = settings.get(AsicParameters.WATCH) + settings.get(AsicParameters.BOOT);
        line.onFrame(this::heard);
    }

    /** Spoils a peripheral's answers to its next checks, in place of any that were still to be spoilt. */
    public void spoil(int address, Mishap mishap, int count) {
        mishaps.put(address, new ArrayDeque<>(Collections.nCopies(count, mishap)));
    }

    /** Sets what a peripheral reports. */
    public void setInputs(int address, Io levels) {
        group.at(address).setInputs(levels);
    }

    /** What the master has set a peripheral's outputs to. */
    public Io outputs(int address) {
        return group.at(address).outputs();
    }

    /** The addresses of all checks so far, retries included. */
    public List<Integer> checks() {
        return List.copyOf(checks);
    }

    /** Waits for one more check, for at most {@code watch}; returns false if none came, or if FAIL rose first. */
    public boolean awaitCheck() {
        int before = checks.size();
        // Before the first check, FAIL can only be a pin that the master has not set up yet.
        boolean mayFail = before > 0 && !isFailing();
        clock.await(() -> checks.size() > before || (mayFail && isFailing()), watch);
        return checks.size() > before;
    }

    /** Whether FAIL is raised. */
    public boolean isFailing() {
        return fail.isHigh();
    }

    /** Whether RESTART is wired. */
    public boolean canRestart() {
        return wiring.has(AsicLines.RESTART);
    }

    /** Pulses RESTART, which asks the 8051 for a switch-off. The test is skipped if that line is not wired. */
    public void restart() {
        if (restart == null) {
            restart = wiring.pin(AsicLines.RESTART);
        }
        restart.set(true);
        clock.after(RESTART_PULSE, restart::release);
    }

    private void heard(AsicFrame frame) {
        boolean isCheck = frame.message() instanceof Request request
                && request.kind() == Request.Kind.CHECK
                && checks.add(request.address());
        group.hear(frame, (peripheral, answer) -> {
            Queue<Mishap> planned = mishaps.get(answer.address());
            Mishap mishap = isCheck && planned != null ? planned.poll() : null;
            if (mishap != Mishap.SILENCE) {
                AsicAnswer sent =
                        mishap == Mishap.WRONG_ADDRESS ? new AsicAnswer(answer.address() ^ 1, answer.inputs()) : answer;
                List<Boolean> halves = mishap == Mishap.BAD_CRC
                        ? line.codec().halvesWithBadCrc(sent)
                        : line.codec().halves(sent);
                clock.at(frame.end() + group.latency(), () -> line.send(halves, 1));
            }
        });
    }
}
