package dev.busbench.verdicts;

import dev.busbench.input.Settings;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A profile that the properties are tried on.
 *
 * @param window the longest that its master may have to wait for a reply
 */
record Subject(String source, long window, Map<String, String> parameters) {
    private static final String FILES = "../dut-profiles/src/test/resources/declared/";

    static final Subject PACKET = new Subject("uart-packet-net", Nanos.millis(20), Map.of());
    static final Subject MODBUS =
            new Subject("modbus-rtu", Nanos.millis(40), Map.of("reply-within", "40ms", "parity", "none"));
    static final Subject THERMO = new Subject(FILES + "thermo.yaml", Nanos.millis(5), Map.of());
    static final Subject BARE = new Subject(FILES + "bare.yaml", Nanos.millis(10), Map.of());

    static List<Subject> all() {
        return List.of(
                new Subject("pic-motor-bus", Nanos.millis(2), Map.of()),
                new Subject("asic-io-bus", Nanos.millis(5), Map.of()),
                PACKET,
                new Subject("spi-ring", Nanos.micros(100), Map.of()),
                new Subject("rs485-greenhouse", Nanos.millis(50), Map.of()),
                MODBUS,
                new Subject("modbus-rtu", Nanos.millis(200), Map.of("wires", "2", "reply-within", "200ms")),
                THERMO,
                BARE,
                new Subject(FILES + "one-wire.yaml", Nanos.millis(2), Map.of()),
                new Subject("../examples/profiles/spi-adc.yaml", Nanos.micros(8), Map.of()),
                new Subject("../examples/profiles/i2c-hygrometer.yaml", Nanos.micros(100), Map.of()));
    }

    Profile profile() {
        return Profiles.named(source);
    }

    Profile with(Misbehaviour how) {
        return how.in(profile(), window * 3 / 2);
    }

    RunOptions options(Suite suite, Side dut, Fault fault, long seed) {
        Map<String, String> typed = new HashMap<>(parameters);
        if (fault != null) {
            typed.putAll(fault.needs());
        }
        return RunOptions.of(List.of(profile()), suite, dut, fault == null ? null : fault.name(), typed, seed);
    }

    /** Long enough for a dozen exchanges or more. */
    long duration() {
        return source.equals("pic-motor-bus") || source.contains("i2c")
                ? Nanos.seconds(1)
                : Math.max(Nanos.millis(30), 30 * window);
    }

    Settings settings() {
        return profile().defaults().with(parameters);
    }

    @Override
    public String toString() {
        return source.replaceFirst(".*/", "") + " " + parameters;
    }
}
