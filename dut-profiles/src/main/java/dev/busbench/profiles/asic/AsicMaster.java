package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The emulated central ASIC, which sweeps by itself. A test that declares it plays the 8051, and is skipped on other benches. */
public final class AsicMaster implements Model {
    private static final long BOOT = Nanos.millis(2);

    private final Clock clock;
    private final AsicRequester requester;
    private final Pin fail;
    private final @Nullable Fault fault;
    private final int last;
    private final int retries;
    private final long failDelay;
    private final double speed;
    private final Queue<Request> messages = new ArrayDeque<>();
    private final Map<Integer, Io> inputs = new HashMap<>();
    private int address = 1;
    private int failures;
    private boolean halted;
    private boolean resting;

    @API(status = API.Status.INTERNAL)
    public AsicMaster(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.fault = fault;
        clock = wiring.clock();
        requester = new AsicRequester(clock, Transceiver.onBus(wiring, settings), settings);
        fail = AsicLines.fail(wiring, settings);
        last = settings.get(AsicParameters.PERIPHERALS) - (AsicFaults.SKIPS.equals(fault) ? 1 : 0);
        retries = settings.get(AsicParameters.RETRIES)
                + (AsicFaults.TOO_MANY.equals(fault) ? 1 : 0)
                - (AsicFaults.TOO_FEW.equals(fault) ? 1 : 0);
        failDelay =
                Math.round(settings.get(AsicParameters.FAIL_WITHIN) * (AsicFaults.LATE_FAIL.equals(fault) ? 1.5 : 0.1));
        speed = 1 + (AsicFaults.FAST_BITS.equals(fault) ? AsicFaults.rateError(settings) : 0);
        fail.set(false);
        if (wiring.has(AsicLines.RESTART)) {
            wiring.pin(AsicLines.RESTART).onChange((time, high) -> {
                if (high) {
                    send(Request.SWITCH_OFF);
                }
            });
        }
        clock.after(BOOT, this::next);
    }

    /** Hands over a message as the 8051 does. It goes out before the next check, and restarts a halted sweep. */
    public void send(Request message) {
        if (message.kind() == Request.Kind.CHECK) {
            throw new IllegalArgumentException("checks come from the sweep, not from the 8051");
        }
        messages.add(message);
        if (resting) {
            resting = false;
            next();
        }
    }

    /** A peripheral's inputs, as of its latest valid answer. */
    public Optional<Io> inputs(int peripheral) {
        return Optional.ofNullable(inputs.get(peripheral));
    }

    private void next() {
        Request message = messages.poll();
        if (message != null) {
            call(message, answered -> messageSent());
        } else if (halted) {
            resting = true;
        } else {
            call(Request.check(address), this::checked);
        }
    }

    private void call(Request request, Consumer<Boolean> done) {
        requester.call(
                requester.codec().halves(request),
                speed,
                frame -> AsicFaults.TAKES_ANY_ANSWER.equals(fault) || frame.isAnswerFrom(request.address()),
                reply -> {
                    if (reply.isPresent() && reply.get().message() instanceof AsicAnswer answer) {
                        inputs.put(answer.address(), answer.inputs());
                    }
                    done.accept(reply.isPresent());
                });
    }

    private void messageSent() {
        if (halted) {
            fail.set(false);
            halted = AsicFaults.NO_RESTART.equals(fault);
            address = AsicFaults.RESUMES_MIDWAY.equals(fault) ? address : 1;
        }
        next();
    }

    private void checked(boolean answered) {
        if (answered) {
            if (failures > 0 && AsicFaults.FALSE_FAIL.equals(fault)) {
                fail.set(true);
                clock.after(requester.codec().cell(), () -> fail.set(false));
            }
            failures = AsicFaults.KEEPS_COUNT.equals(fault) ? failures : 0;
            moveOn();
        } else if (++failures > retries) {
            clock.after(failDelay, this::giveUp);
        } else {
            next();
        }
    }

    private void giveUp() {
        failures = 0;
        fail.set(!AsicFaults.NO_FAIL.equals(fault));
        halted = !AsicFaults.RUNS_ON.equals(fault);
        if (halted) {
            next();
        } else {
            moveOn();
        }
    }

    private void moveOn() {
        address = address >= last ? 1 : address + 1;
        next();
    }
}
