package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.input.Settings;
import dev.busbench.profile.Profile;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.testing.TinyPic;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The motor bus's reference pinout around a simulated chip. */
class PicBoardTest {
    @TempDir
    private Path folder;

    @AfterEach
    void noBridgeIsLeft() {
        assertThat(TinyPic.bridges()).isEmpty();
    }

    private Trace run(String sections, BiConsumer<Bench, Settings> test) throws IOException {
        Path file = Files.writeString(folder.resolve("bench.yaml"), "version: 1\nprofile: pic-motor-bus\n" + sections);
        try (BenchProvider benches = BenchSource.find().load(file)) {
            Profile profile = benches.profile().orElseThrow();
            Settings settings = profile.defaults().with(benches.parameters());
            try (Bench bench = benches.open(new BenchSetup(profile, settings, Side.SLAVES, null, 1))) {
                bench.powerUp();
                test.accept(bench, settings);
                return bench.trace();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rb1", "rb2"})
    void theBoardGatesThePwmToTheSelectedSideWhileMotorsAreEnabled(String forward) throws Exception {
        // Selects with RB1, enables with RB3, and toggles RB0.
        TinyPic.assemble(folder, "motor", """
                 movlw 0x0A
                 movwf 6
                 bsf 3,5
                 movlw 0xF0
                 movwf 6
                 bcf 3,5
                 movlw 1
                again decfsz 0x20,f
                 goto again
                 xorwf 6,f
                 goto again
                """);
        String sections = """
                parameters: {forward-select: %s}
                chips: {one: {image: motor.hex, eeprom: [0x42]}}
                models: {slaves: [0x22]}
                """;

        Trace trace = run(sections.formatted(forward), (bench, settings) -> {
            assertThat(settings.get(MotorBusParameters.SLAVES)).containsExactly(0x42, 0x22);
            bench.clock().sleep(Nanos.millis(10));
            bench.pin("MA_E").set(true);
            bench.clock().sleep(Nanos.millis(10));
        });

        long[] pulses =
                trace.signal(forward.equals("rb1") ? "FWD_42" : "BWD_42").edges(Edge.RISING);
        assertThat(pulses).hasSizeBetween(6, 8).isEqualTo(trace.signal("PWM").edges(Edge.RISING));
        assertThat(pulses[0]).isGreaterThanOrEqualTo(Nanos.millis(10));
        assertThat(trace.signal(forward.equals("rb1") ? "BWD_42" : "FWD_42").edges(Edge.EITHER))
                .isEmpty();
    }
}
