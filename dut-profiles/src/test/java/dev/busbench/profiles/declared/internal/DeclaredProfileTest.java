package dev.busbench.profiles.declared.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.checksum.Crc;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.declared.DeclaredSlaves;
import dev.busbench.profiles.declared.internal.frame.Checksum;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameCutter;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.framing.WireFraming;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclaredProfileTest {
    private static final Path FILES = Path.of("src/test/resources/declared");

    private static Profile profile(String name) {
        return Profiles.read(FILES.resolve(name + ".yaml"));
    }

    /** Both emulated sides, with one request that is left unanswered through all its repeats. */
    private static Emulation traffic(String name, long seed) {
        Emulation emulation = new Emulation(profile(name), Side.MASTER, null, seed, Map.of());
        DeclaredSlaves slaves = emulation.harness(DeclaredSlaves.class);
        slaves.serve();
        if (((DeclaredProfile) profile(name)).hasRetryRule()) {
            slaves.ignoreOneRequest();
        }
        slaves.serve();
        return emulation;
    }

    @ParameterizedTest
    @ValueSource(strings = {"thermo", "one-wire", "bare"})
    void healthyTrafficNeverFailsWhereverItIsCut(String name) {
        Emulation emulation = traffic(name, 1);
        Trace trace = emulation.run(0);
        Judge master = emulation.judge().dut(Side.MASTER);
        assertThat(master.judge(trace).transactions()).isGreaterThan(4);
        for (Trace cut : Emulation.cuts(trace, 7, 400)) {
            assertThat(Emulation.objections(master.judge(cut))).as("%s", cut).isEmpty();
        }
        Trace answered = new Emulation(profile(name), Side.MASTER, null, 1, Map.of()).run(Nanos.millis(120));
        for (Trace cut : Emulation.cuts(answered, 8, 400)) {
            assertThat(Emulation.objections(emulation.judge().judge(cut)))
                    .as("%s", cut)
                    .isEmpty();
        }
    }

    @Property(tries = 25, seed = "3")
    void randomPayloadsNeverFailWhereverTheyAreCut(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        // Sync bytes in the data invite a reader that is out of step to start a frame there.
        String data = random.ints(random.nextInt(20), 0, 512)
                .mapToObj(value -> String.valueOf(value < 256 ? value : 0xAA))
                .collect(Collectors.joining(", ", "[", "]"));
        Path file = Files.createTempFile("random", ".yaml");
        try {
            Files.writeString(
                    file, Files.readString(FILES.resolve("thermo.yaml")).replace("[1, 2, 0xFF]", data));
            Map<String, String> set = Map.of("baud", String.valueOf(random.nextInt(19200, 115200)));
            Emulation emulation = new Emulation(Profiles.read(file), Side.MASTER, null, seed, set);
            for (Trace cut : Emulation.cuts(emulation.run(Nanos.millis(100)), seed, 20)) {
                assertThat(Emulation.objections(emulation.judge().judge(cut))).isEmpty();
            }
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "retries: 2 | retries: 1 | was repeated 2 times; the limit is 1",
                "retries: 2 | retries: 3 | was given up after being repeated 2 times",
                "within: 10ms | within: 0ms | ALARM went active",
                "values: [1, 2, 5] | values: [2, 5] | the channel of write was 1; it must be one of 2, 5",
                "[unlock, write] | [read, write] | write came after unlock; it must follow read"
            })
    void theSameTrafficIsJudgedByWhatTheFileSays(String old, String other, String message, @TempDir Path folder)
            throws IOException {
        Judgement judgement = Judge.of(edited(folder, old, other))
                .dut(Side.MASTER)
                .judge(traffic("thermo", 1).run(0));
        assertThat(String.join("\n", Emulation.objections(judgement))).contains(message);
    }

    @Test
    void aSignalThatNeverComesFailsTheRetryRule() {
        Emulation emulation = traffic("thermo", 1);
        Trace trace = emulation.run(0);
        TraceRecorder stuck = new TraceRecorder(trace.channels());
        trace.stream((time, channel, level) -> {
            if (level != Level.HIGH || !trace.channels().get(channel).name().equals("ALARM")) {
                stuck.change(time, channel, level);
            }
        });
        assertThat(Emulation.objections(emulation.judge().dut(Side.MASTER).judge(stuck.traceUntil(trace.end()))))
                .singleElement()
                .asString()
                .contains("ALARM did not go active");
    }

    @Test
    void fieldsGoOnTheWireAsDeclared() {
        FrameCatalog catalog = catalog("one-wire");
        FrameContent set =
                new FrameContent(catalog.request("set"), Map.of("unit", List.of(1L), "level", List.of(0x0203L)));
        int crc = (int) new Crc(16, 0x8005, 0xFFFF, true, true, 0).of(1, 6, 2, 3);
        assertThat(set.encode()).containsExactly(1, 6, 2, 3, crc & 0xFF, crc >> 8);

        Layout reading = catalog("thermo").reply("reading");
        int[] cold = reading.encode(
                Map.of("temperature", List.of(reading.field("temperature").raw("-0.2 °C"))), Layout.NOTHING);
        assertThat(cold).startsWith(0x55, 0, 0, 0xFE, 0xFF);
        assertThat(reading.decode(cold)).hasToString("reading address=0 temperature=-0.2 °C");
        assertThat(catalog("thermo")
                        .request("write")
                        .encode(Map.of("channel", List.of(5L), "data", List.of(7L, 8L)), Layout.NOTHING))
                .startsWith(0xAA, 0, 0x25, 2, 7, 8);
    }

    @ParameterizedTest
    @CsvSource({"sum8, 0xDD", "sum16, 0x1DD", "negated-sum8, 0x23", "inverted-sum8, 0x22", "xor8, 0x31"})
    void sumsOfTheUsualCheckString(String name, long sum) {
        assertThat(Checksum.named(name).of("123456789".chars().toArray())).isEqualTo(sum);
    }

    @Test
    void noSingleBitErrorGivesASoundFrame() {
        FrameCatalog catalog = catalog("thermo");
        int[] frame = catalog.request("write").encode(Map.of("data", List.of(1L, 2L, 3L)), Layout.NOTHING);
        for (int bit = -1; bit < frame.length * Byte.SIZE; bit++) {
            List<DeclaredFrame> frames = new ArrayList<>();
            FrameCutter framer = WireFraming.NONE.inStep(catalog.all(), frames::add);
            for (int i = 0; i < frame.length; i++) {
                int flip = bit >= 0 && bit / Byte.SIZE == i ? 1 << (bit % Byte.SIZE) : 0;
                framer.add(new TimedByte(i, i + 1, frame[i] ^ flip, Side.MASTER, true));
            }
            framer.close();
            assertThat(frames).extracting(DeclaredFrame::isSound).containsExactly(bit < 0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "baud: 19200 | buad: 19200 | :6: | baud",
                "unit: 0x11 | unit: 0x111 | :4: | does not fit",
                "channel: u4 | channel: u5 | :11: | 49 bits",
                "length: data | length: dtaa | :16: | data",
                "21.5 | 21.55 | :38: | steps of 0.1",
                "min: -40 | min: 400 | :31: | above the max",
                "max: 30 °C | max: 30 °F | :42: | not a number",
                "reply-within: $window | reply-within: 5ms | :5: | nothing in the file uses $window",
                "expect: done | expect: reading | :46: | reading",
                "in-time: | reply-format: | :28: | built-in",
                "only-addressed: true | only-addressed: true, max: 1 | :29: | max"
            })
    void aMistakeIsRefusedWithItsLine(String old, String other, String line, String cause, @TempDir Path folder) {
        assertThatThrownBy(() -> edited(folder, old, other))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("edited.yaml" + line, cause);
    }

    private static FrameCatalog catalog(String name) {
        Yaml file = Yaml.read(FILES.resolve(name + ".yaml"));
        return FrameCatalog.read(
                file.fields(file.entries().stream().map(Yaml::key).toArray(String[]::new)), Optional.empty());
    }

    private static Profile edited(Path folder, String old, String other) throws IOException {
        String text = Files.readString(FILES.resolve("thermo.yaml"));
        assertThat(text).contains(old);
        return Profiles.read(Files.writeString(folder.resolve("edited.yaml"), text.replace(old, other)));
    }
}
