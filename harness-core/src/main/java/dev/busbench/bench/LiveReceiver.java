package dev.busbench.bench;

import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;
import org.apiguardian.api.API;

/** Feeds a decoder from a pin, and wakes it when it waits for an edge that does not come. */
@API(status = API.Status.INTERNAL)
public final class LiveReceiver {
    private final Clock clock;
    private final LineReceiver receiver;
    private Timer alarm = Timer.NONE;
    private long alarmAt = LineReceiver.NEVER;
    private long latest;

    private LiveReceiver(Clock clock, LineReceiver receiver) {
        this.clock = clock;
        this.receiver = receiver;
        this.latest = clock.now();
    }

    /** Listens for as long as the bench is open. */
    public static void attach(Clock clock, Pin pin, LineReceiver receiver) {
        LiveReceiver live = new LiveReceiver(clock, receiver);
        live.change(clock.now(), pin.isHigh());
        pin.onChange(live::change);
    }

    private void change(long time, boolean high) {
        latest = Math.max(latest, time);
        receiver.change(latest, Level.of(high));
        arm();
    }

    /** A deadline that moves later leaves the timer as it is; waking early costs less than a timer for each edge. */
    private void arm() {
        long deadline = receiver.deadline();
        if (deadline < alarmAt) {
            alarm.cancel();
            alarmAt = deadline;
            alarm = clock.at(deadline, this::wake);
        }
    }

    private void wake() {
        latest = Math.max(latest, alarmAt);
        alarmAt = LineReceiver.NEVER;
        receiver.advanceTo(latest);
        arm();
    }
}
