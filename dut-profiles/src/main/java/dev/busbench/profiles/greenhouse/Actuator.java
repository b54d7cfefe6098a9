package dev.busbench.profiles.greenhouse;

import dev.busbench.input.Names;
import dev.busbench.output.internal.Plural;
import java.util.Collection;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What can be driven. The low bits of its codes are its setting: a position, open or shut, or a time in intervals. */
public enum Actuator {
    CURTAIN_1(1, 0x80, 2),
    CURTAIN_4(1, 0xB0, 2),
    IRRIGATION(1, 0x40, 6),
    HEATER_2(2, 0xE0, 5),
    DOME_1(2, 0x14, 1),
    HEATER_1(3, 0xC0, 5),
    DOME_2(3, 0x26, 1),
    CURTAIN_2(4, 0x94, 2),
    CURTAIN_3(4, 0xA4, 2);

    private static final List<Actuator> ALL = List.of(values());
    private static final int CURTAIN_BITS = 2;

    private final int slave;
    private final int firstCode;
    private final int bits;

    Actuator(int slave, int firstCode, int bits) {
        this.slave = slave;
        this.firstCode = firstCode;
        this.bits = bits;
    }

    /** The actuators of these slaves. */
    public static List<Actuator> of(Collection<Integer> slaves) {
        return ALL.stream().filter(actuator -> slaves.contains(actuator.slave)).toList();
    }

    @API(status = API.Status.INTERNAL)
    public static @Nullable Actuator at(int slave, int code) {
        for (Actuator actuator : ALL) {
            if (actuator.slave == slave && code >> actuator.bits == actuator.firstCode >> actuator.bits) {
                return actuator;
            }
        }
        return null;
    }

    /** The number of its slave. */
    public int slave() {
        return slave;
    }

    /** How many settings it has, counted from 0. */
    public int settings() {
        return 1 << bits;
    }

    /** The code for a setting. */
    public int code(int setting) {
        if (setting < 0 || setting >= settings()) {
            throw new IllegalArgumentException(this + " has settings 0 to " + (settings() - 1) + ", not " + setting);
        }
        return firstCode + setting;
    }

    /** Whether its setting is a time for which it stays on. */
    public boolean isTimed() {
        return bits > CURTAIN_BITS;
    }

    /** The optional lines that tap its outputs, lowest bit first. */
    public List<String> taps() {
        return bits == CURTAIN_BITS ? List.of(name() + "_B0", name() + "_B1") : List.of(name());
    }

    @API(status = API.Status.INTERNAL)
    public int setting(int code) {
        return code - firstCode;
    }

    /** What its outputs show right after a code. */
    @API(status = API.Status.INTERNAL)
    public int outputs(int code) {
        return isTimed() ? Math.min(1, setting(code)) : setting(code);
    }

    @API(status = API.Status.INTERNAL)
    public String describe(int code) {
        int setting = setting(code);
        if (isTimed()) {
            return this + " for " + Plural.of(setting, "interval");
        }
        return bits == CURTAIN_BITS
                ? this + " " + setting * 100 / 3 + " % open"
                : this + (setting == 1 ? " open" : " shut");
    }

    @Override
    public String toString() {
        return Names.of(this).replace('-', ' ');
    }
}
