package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The motor side of one slave: PWM gated to one side of the H-bridge, until the time is over or a sensor trips. */
final class MotorDrive {
    private final Clock clock;
    private final @Nullable Fault fault;
    private final Map<Direction, Pin> drives = new EnumMap<>(Direction.class);
    private final Map<Direction, Pin> sensors = new EnumMap<>(Direction.class);
    private final Map<Speed, Long> pulses = new EnumMap<>(Speed.class);
    private final Map<RunTime, Long> runTimes = new EnumMap<>(RunTime.class);
    private final @Nullable Pin anyMotor;
    private final Pin enable;
    private final long period;
    private final Runnable toggle = this::toggle;

    private Direction direction = Direction.FORWARD;
    private Timer next = Timer.NONE;
    private long pulse;
    private long until;
    private boolean pwm;

    MotorDrive(Wiring wiring, Settings settings, int position, @Nullable Fault fault) {
        this.clock = wiring.clock();
        this.fault = fault;
        period = settings.get(MotorBusParameters.PWM_PERIOD);
        for (Speed speed : Speed.values()) {
            pulses.put(
                    speed,
                    Math.round(period
                            * settings.get(speed.duty())
                            / 100
                            * (MotorFaults.WRONG_DUTY.equals(fault) ? 0.75 : 1)));
        }
        for (RunTime time : RunTime.values()) {
            runTimes.put(
                    time, Math.round(settings.get(time.length()) * (MotorFaults.SHORT_RUN.equals(fault) ? 0.8 : 1)));
        }
        for (Direction way : Direction.values()) {
            String drive = (MotorFaults.REVERSED.equals(fault) ? way.opposite() : way).driveLine(position);
            if (wiring.has(drive)) {
                drives.put(way, wiring.pin(drive));
            }
            if (wiring.has(way.sensorLine(position)) && !MotorFaults.IGNORES_SENSOR.equals(fault)) {
                sensors.put(way, wiring.pin(way.sensorLine(position)));
            }
        }
        anyMotor = wiring.has(MotorLines.PWM.name()) ? wiring.pin(MotorLines.PWM.name()) : null;
        enable = MotorLines.enable(wiring, settings);
        enable.onChange((time, enabled) -> output(pwm));
    }

    void run(MotorCommand command) {
        next.cancel();
        output(false);
        direction = command.direction();
        pulse = pulses.getOrDefault(command.speed(), 0L);
        until = clock.now() + runTimes.getOrDefault(command.time(), 0L);
        next = clock.after(period / 10, toggle);
    }

    private void toggle() {
        Pin sensor = sensors.get(direction);
        if (pwm) {
            output(false);
            next = clock.after(period - pulse, toggle);
        } else if (clock.now() < until && (sensor == null || !sensor.isHigh())) {
            output(true);
            next = clock.after(pulse, toggle);
        }
    }

    private void output(boolean level) {
        pwm = level;
        boolean on = level && (enable.isHigh() || MotorFaults.IGNORES_ALARM.equals(fault));
        Pin drive = drives.get(direction);
        if (drive != null) {
            drive.set(on);
        }
        // The common tap is a diode OR.
        if (anyMotor != null && on) {
            anyMotor.set(true);
        } else if (anyMotor != null) {
            anyMotor.release();
        }
    }
}
