package dev.busbench.profiles.greenhouse;

import dev.busbench.input.Names;
import java.util.Collection;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What can be read, with its slave and its code. */
public enum Sensor {
    TEMPERATURE_1(1, 0xC9),
    HUMIDITY_1(1, 0xCB),
    TEMPERATURE_2(2, 0x51),
    HUMIDITY_2(2, 0x53),
    TEMPERATURE_3(3, 0x59),
    HUMIDITY_3(3, 0x5B),
    TEMPERATURE_4(4, 0xE1),
    HUMIDITY_4(4, 0xE3);

    private static final List<Sensor> ALL = List.of(values());

    private final int slave;
    private final int code;

    Sensor(int slave, int code) {
        this.slave = slave;
        this.code = code;
    }

    /** The sensors of these slaves. */
    public static List<Sensor> of(Collection<Integer> slaves) {
        return ALL.stream().filter(sensor -> slaves.contains(sensor.slave)).toList();
    }

    @API(status = API.Status.INTERNAL)
    public static @Nullable Sensor withCode(int code) {
        for (Sensor sensor : ALL) {
            if (sensor.code == code) {
                return sensor;
            }
        }
        return null;
    }

    @API(status = API.Status.INTERNAL)
    public static @Nullable Sensor at(int slave, int code) {
        Sensor sensor = withCode(code);
        return sensor != null && sensor.slave == slave ? sensor : null;
    }

    /** The number of its slave. */
    public int slave() {
        return slave;
    }

    /** The code that reads it. */
    public int code() {
        return code;
    }

    @Override
    public String toString() {
        return Names.of(this).replace('-', ' ');
    }
}
