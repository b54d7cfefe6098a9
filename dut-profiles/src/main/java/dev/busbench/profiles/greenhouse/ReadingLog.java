package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Clock;
import dev.busbench.junit.Steps;
import dev.busbench.profiles.internal.Hex;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** Readings as a CSV file for a spreadsheet. A test hands {@link #csv} to {@link Steps#attach}. */
public final class ReadingLog {
    private static final int VERSION = 1;

    private final Clock clock;
    private final StringBuilder rows = new StringBuilder("time_ms,slave,sensor,code,value,log_version\r\n");

    /** An empty log, whose times are this clock's. */
    public ReadingLog(Clock clock) {
        this.clock = clock;
    }

    /** Logs a reading that has just ended, and returns it. A communication error leaves the value's cell empty. */
    public OptionalInt add(Sensor sensor, OptionalInt value) {
        rows.append(String.format(
                Locale.ROOT,
                "%d,%d,%s,%s,%s,%d\r\n",
                TimeUnit.NANOSECONDS.toMillis(clock.now()),
                sensor.slave(),
                sensor,
                Hex.of(sensor.code()),
                value.isPresent() ? String.valueOf(value.getAsInt()) : "",
                VERSION));
        return value;
    }

    /** The file's text. */
    public String csv() {
        return rows.toString();
    }
}
