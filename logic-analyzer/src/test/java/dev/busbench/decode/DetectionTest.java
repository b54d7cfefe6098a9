package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.detect.internal.BusDetector;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.detect.internal.Detection;
import dev.busbench.filter.internal.EdgeCounter;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** It stands beside the decoders' tests, whose senders it uses. */
class DetectionTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final Map<String, Function<Random, Traffic>> SENDERS = new TreeMap<>(Map.of(
            "uart",
            Traffic::uart,
            "spi",
            Traffic::spi,
            "i2c",
            Traffic::i2c,
            "can",
            Traffic::can,
            "onewire",
            Traffic::oneWire,
            "ws281x",
            Traffic::ws281x));

    /** The buses on shuffled, nameless channels, and what should be found there. */
    private record Scene(Trace trace, List<String> buses) {
        static Scene of(Random random, List<Traffic> all) {
            List<Wave> waves = new ArrayList<>();
            all.forEach(traffic -> waves.addAll(new TreeMap<>(traffic.lines()).values()));
            Collections.shuffle(waves, random);
            List<String> buses = new ArrayList<>();
            for (Traffic traffic : all) {
                Map<String, String> map = new TreeMap<>();
                traffic.lines().forEach((role, wave) -> map.put(role, "C" + waves.indexOf(wave)));
                if (!traffic.decoder().isEmpty()) {
                    buses.add(traffic.decoder() + map + new TreeMap<>(traffic.set()));
                }
            }
            double shortest = all.stream().mapToDouble(Traffic::shortest).min().orElseThrow();
            long period = random.nextInt(5) == 0 ? 0 : (long) (shortest / random.nextDouble(2, 10));
            String names =
                    IntStream.range(0, waves.size()).mapToObj(i -> "C" + i).collect(Collectors.joining(" "));
            return new Scene(Wave.trace(period, names, waves.toArray(Wave[]::new)), buses);
        }
    }

    private static Random seeded(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static List<String> found(Detection detection) {
        return detection.buses().stream()
                .map(bus -> bus.decoder() + new TreeMap<>(bus.map()) + new TreeMap<>(bus.set()))
                .toList();
    }

    /** Reports every seed that goes wrong, and not only the first. */
    private static void assertFound(int seeds, Function<Random, List<Traffic>> traffic) {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            Random random = seeded(seed);
            Scene scene = Scene.of(random, traffic.apply(random));
            Detection detection = BusDetector.detect(scene.trace());
            if (!Set.copyOf(found(detection)).equals(Set.copyOf(scene.buses()))) {
                wrong.add("seed " + seed + ": " + scene.buses() + " gave " + found(detection) + detection.doubts());
            }
        }
        assertThat(String.join("\n", wrong)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"uart", "spi", "i2c", "can", "onewire", "ws281x"})
    void findsRandomTrafficWithItsSettings(String bus) {
        assertFound(
                SEEDS,
                random -> List.of(Objects.requireNonNull(SENDERS.get(bus)).apply(random)));
    }

    @Test
    void findsAllSixInOneCaptureAmongOtherLines() {
        assertFound(
                SEEDS / 3,
                random -> Stream.concat(
                                SENDERS.values().stream().map(sender -> sender.apply(random)),
                                Stream.generate(() -> Traffic.other(random, random.nextInt(Traffic.OTHER_KINDS)))
                                        .limit(3))
                        .toList());
    }

    @Test
    void findsBusesThatWakeLongAfterAFastClockHasFilledItsShare() {
        Random random = seeded(1);
        Scene late = Scene.of(random, List.of(Traffic.spi(random), Traffic.i2c(random)));
        int clock = late.trace().channels().size();
        long delay = Nanos.seconds(3600);
        TraceRecorder recorder =
                new TraceRecorder(Stream.concat(late.trace().channels().stream(), Stream.of(Channel.exact("fast")))
                        .toList());
        Trace.window(late.trace(), 0, 0).stream(recorder::change);
        for (int i = 0; i < 200_000; i++) {
            recorder.change(10L * i, clock, Level.of(i % 2 == 0));
        }
        late.trace().stream((time, channel, level) -> recorder.change(delay + time, channel, level));

        Detection detection =
                BusDetector.detect(recorder.traceUntil(delay + late.trace().end()));

        assertThat(found(detection)).containsExactlyInAnyOrderElementsOf(late.buses());
        assertThat(detection.unexplained()).containsExactly("fast");
    }

    @Test
    void findsSpiAtThreeSamplesToACycleEvenIfTheFileDoesNotTellItsSampleRate() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Traffic spi = Traffic.spi(seeded(seed));
            Map<String, Wave> lines = new TreeMap<>(spi.lines());
            Trace sampled = Wave.trace(
                    (long) (spi.shortest() / 1.6),
                    String.join(" ", lines.keySet()),
                    lines.values().toArray(Wave[]::new));
            TraceRecorder untold = new TraceRecorder(
                    lines.keySet().stream().map(Channel::exact).toList());
            sampled.stream(untold);

            for (Trace trace : List.of(sampled, untold.trace())) {
                assertThat(BusDetector.detect(trace).buses())
                        .as("seed %d", seed)
                        .extracting(DetectedBus::set)
                        .containsExactly(spi.set());
            }
        }
    }

    /** Frames of two bytes in mode 0, each for the slave that {@code slaves} names by its number. */
    private static Trace sharedSpi(String names, IntStream slaves) {
        Random random = seeded(1);
        Wave[] lines = Stream.generate(Wave::new).limit(5).toArray(Wave[]::new);
        slaves.forEach(slave -> {
            lines[0].hold(Level.LOW, 2100).steps("01".repeat(16) + "0", 100);
            lines[1].hold(Level.LOW, 2110)
                    .steps("1" + Wave.binary(random.nextInt(), 15), 200)
                    .hold(Level.LOW, 90);
            lines[2].hold(Level.LOW, 3720)
                    .steps(Wave.binary(random.nextInt(), 8), 200)
                    .hold(Level.LOW, 80);
            for (int select = 0; select < 2; select++) {
                lines[3 + select]
                        .hold(Level.HIGH, 2000)
                        .hold(Level.of(select != slave), 3350)
                        .hold(Level.HIGH, 50);
            }
        });
        return Wave.trace(10, names, lines);
    }

    @Test
    void eachSelectIsABusEvenIfItWakesAfterTheClockHasFilledItsShare() {
        Detection detection = BusDetector.detect(
                sharedSpi("A B C D E", IntStream.range(0, 600).map(i -> i / 590)));

        assertThat(found(detection))
                .containsExactlyInAnyOrder(
                        "spi{clk=A, cs=D, miso=C, mosi=B}{cpha=0, cpol=0}",
                        "spi{clk=A, cs=E, miso=C, mosi=B}{cpha=0, cpol=0}");
    }

    @Test
    void aSlaveWhoseSelectWasNotCapturedIsADoubt() {
        Detection detection =
                BusDetector.detect(sharedSpi("A B C D E", IntStream.range(0, 30).map(i -> i % 3 == 0 ? 2 : 0)));

        assertThat(detection.buses()).isEmpty();
        assertThat(detection.doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.reason()).contains("another slave"));
    }

    @Test
    void namesTellMosiFromMisoButNotTheClockFromTheSelect() {
        Detection detection = BusDetector.detect(
                sharedSpi("CS MISO MOSI CLK SDA", IntStream.generate(() -> 0).limit(10)));

        assertThat(found(detection)).containsExactly("spi{clk=CS, cs=CLK, miso=MISO, mosi=MOSI}{cpha=0, cpol=0}");
        assertThat(detection.buses().get(0).notes()).isEmpty();
    }

    /** Every byte once at 8E1, with pauses; the parity of each {@code wrongEvery}th is wrong. */
    private static Detection evenParity(int wrongEvery) {
        Wave wave = Wave.of("1111", 1e9 / 9600);
        for (int value = 0; value < 256; value++) {
            int parity = (Integer.bitCount(value) + (value % wrongEvery == 0 ? 1 : 0)) % 2;
            wave.steps("0" + Wave.reversed(Wave.binary(value, 8)) + parity + "111", 1e9 / 9600);
        }
        return BusDetector.detect(Wave.trace(1000, "A", wave));
    }

    @Test
    void parityErrorsAreNotHiddenAsANinthDataBit() {
        assertThat(found(evenParity(29))).containsExactly("uart{rx=A}{baud=9600, parity=even}");
        assertThat(evenParity(5).buses()).isEmpty();
        assertThat(evenParity(5).doubts().get(0).candidates())
                .extracting(DetectedBus::set)
                .containsExactly(Map.of("baud", "9600", "parity", "even"), Map.of("baud", "9600", "bits", "9"));
    }

    @Test
    void accountsForEveryChannelThoughGapsAndUndrivenStretchesCutTheTraffic() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = seeded(seed);
            Trace whole = Scene.of(
                            random,
                            SENDERS.values().stream()
                                    .map(sender -> sender.apply(random))
                                    .toList())
                    .trace();
            TraceRecorder cut = new TraceRecorder(whole.channels());
            int rarity = 2 << random.nextInt(10);
            whole.stream((time, channel, level) ->
                    cut.change(time, channel, random.nextInt(rarity) == 0 ? Level.values()[random.nextInt(4)] : level));

            Detection detection = BusDetector.detect(cut.trace());

            Set<String> named = new HashSet<>(detection.unexplained());
            detection.buses().forEach(bus -> named.addAll(bus.channels()));
            detection.doubts().forEach(doubt -> named.addAll(doubt.channels()));
            EdgeCounter.of(cut.trace()).counts().stream()
                    .filter(count -> count.edges() > 0)
                    .forEach(count -> assertThat(named).contains(count.channel().name()));
        }
    }

    @Test
    void findsNoBusInIdleClocksPwmNoiseOrOtherCodes() {
        assertFound(
                SEEDS / 2,
                random -> IntStream.range(0, Traffic.OTHER_KINDS)
                        .mapToObj(kind -> Traffic.other(random, kind))
                        .toList());
    }
}
