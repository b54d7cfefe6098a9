package dev.busbench.profiles.standard;

import static dev.busbench.profiles.standard.Sketch.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.Emulation;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every standard bus, on its emulated traffic. */
class StandardBusesTest {

    /** A profile, its parameters, and a sample period that is too coarse for some of its rules. */
    static Stream<Arguments> buses() {
        return Stream.of(
                Arguments.of("i2c", "", 2_000),
                Arguments.of("i2c", "mode=fast", 500),
                Arguments.of("i2c", "mode=fast-plus", 250),
                Arguments.of("spi", "f-clk=2MHz t-su=100ns t-hd=100ns t-lead=1us t-lag=300ns t-idle=2us", 400),
                Arguments.of("spi", "cpol=1 cpha=1 bits=12 cs-active=high t-su-miso=3us", 400),
                Arguments.of("spi", "cpha=1", 400),
                Arguments.of("spi", "cpol=1", 400),
                Arguments.of("uart", "baud=115200", 2_000),
                Arguments.of("uart", "baud=9600 parity=even", 25_000),
                Arguments.of("uart", "baud=9600 bits=7 parity=odd stop=2 invert=true", 25_000),
                Arguments.of("can", "bitrate=500000", 500),
                Arguments.of("onewire", "", 1_000),
                Arguments.of("ws281x", "", 125),
                Arguments.of("ws281x", "chip=ws2811 order=grbw", 250));
    }

    private static Trace traffic(String name, String settings, Fault fault, long seed) {
        Map<String, String> parameters = new HashMap<>(Sketch.parameters(settings));
        parameters.putAll(fault == null ? Map.of() : fault.needs());
        return new Emulation(Profiles.named(name), Side.MASTER, fault, seed, parameters).run(Nanos.millis(300));
    }

    @ParameterizedTest
    @MethodSource("buses")
    void aHealthyBusPassesAndNoPartOfItFailsAtAnySampleRate(String name, String settings, long coarse) {
        for (int seed = 1; seed <= 3; seed++) {
            Trace trace = traffic(name, settings, null, seed);
            assertThat(outcome(Sketch.judge(name, trace, settings))).isEqualTo("pass");
            for (Trace part : Emulation.cuts(trace, seed, 40)) {
                assertThat(Sketch.judge(name, part, settings).with(Verdict.FAIL))
                        .as("%s", part)
                        .isEmpty();
            }
            for (long period = 7; period <= coarse; period += 1 + period / 3) {
                assertThat(Sketch.judge(name, Emulation.sampled(trace, period), settings)
                                .with(Verdict.FAIL))
                        .as("every %d ns", period)
                        .isEmpty();
            }
        }
    }

    /** Up to where a sample is as long as the shortest faulty pulse, which could then fall between two. */
    @ParameterizedTest
    @CsvSource({"i2c, 1000", "spi, 140", "uart, 2000", "can, 500", "onewire, 2000", "ws281x, 250"})
    void noFaultPassesAtAnySampleRate(String name, long coarse) {
        for (Fault fault : Profiles.named(name).faults()) {
            Trace trace = traffic(name, "", fault, 1);
            String settings =
                    fault.needs().entrySet().stream().map(String::valueOf).collect(Collectors.joining(" "));
            assertThat(Sketch.judge(name, trace, settings)
                            .of(fault.trips().get(0))
                            .verdict())
                    .as(fault.name())
                    .isEqualTo(Verdict.FAIL);
            // SDA that moves less than a sample before SCL falls looks like a lawful hold time of 0.
            long coarsest = fault.name().equals("sda-moves-early") ? 250 : coarse;
            for (long period = 7; period <= coarsest; period += 1 + period) {
                assertThat(Sketch.judge(name, Emulation.sampled(trace, period), settings)
                                .verdict())
                        .as("%s every %d ns", fault.name(), period)
                        .isNotEqualTo(Verdict.PASS);
            }
        }
    }

    @Test
    void theyStandApartFromTheProfilesOfAPlainRun() {
        assertThat(Profiles.all())
                .extracting(Profile::name)
                .doesNotContain("i2c", "spi", "uart", "can", "onewire", "ws281x");
        assertThat(Profiles.named("I2C").name()).isEqualTo("i2c");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t-pdh=15us | is not a range",
                "t-pdh=60us..15us | larger value first",
                "t-rec=1 | a time with its unit",
                "t-rec=-1us | a time with its unit"
            })
    void aWrongLimitIsRefused(String setting, String message) {
        assertThatThrownBy(() -> Sketch.judge("onewire", setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
