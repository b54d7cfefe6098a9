package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OneWireTest {
    /** Read from real devices. */
    private static final long[] ROMS = {0x8D011627F794EE28L, 0x6700000003A6A842L, 0x05000000586CE20BL};

    /** A master and its devices, with times anywhere within the standard's limits. */
    private static final class Bus {
        final Wave wave = Wave.of("1", 100_000);
        final List<String> sent = new ArrayList<>();
        final Random random;
        boolean overdrive;

        Bus(long seed) {
            random = new Random(seed);
        }

        Bus pulse(double lowMicros, double highMicros) {
            wave.steps("0", lowMicros * 1000).steps("1", highMicros * 1000);
            return this;
        }

        Bus reset() {
            sent.addAll(List.of("reset", "presence"));
            return overdrive
                    ? pulse(random.nextDouble(49, 79), random.nextDouble(2.5, 5.5))
                            .pulse(random.nextDouble(8, 24), 50)
                    : pulse(random.nextDouble(481, 900), random.nextDouble(16, 59))
                            .pulse(random.nextDouble(60, 240), 480);
        }

        Bus bits(long value, int count) {
            for (int i = 0; i < count; i++) {
                boolean one = (value >>> i & 1) != 0;
                double low = overdrive
                        ? (one ? random.nextDouble(1, 1.7) : random.nextDouble(2.3, 15))
                        : (one ? random.nextDouble(1, 14) : random.nextDouble(16, 119));
                pulse(low, Math.max(0, (overdrive ? 6 : 60) - low) + random.nextDouble(1.5, 9));
            }
            return this;
        }

        Bus send(String kind, long value, int count) {
            sent.add(("%s:%0" + count / 4 + "X").formatted(kind, value));
            return bits(value, count);
        }

        Bus transaction() {
            overdrive &= random.nextBoolean();
            int[] commands = {0x33, 0x55, 0xCC, 0xF0, 0xEC, 0xA5, 0x3C, 0x69};
            int command = commands[random.nextInt(commands.length)];
            long rom = ROMS[random.nextInt(ROMS.length)];
            reset().send("rom-command", command, 8);
            overdrive |= command == 0x3C || command == 0x69;
            if (command == 0xF0 || command == 0xEC) {
                for (int i = 0; i < 64; i++) {
                    long bit = rom >>> i & 1;
                    bits(random.nextInt(8) == 0 ? 0 : 2 - bit, 2).bits(bit, 1);
                }
                sent.add("rom:%016X".formatted(rom));
            } else if (command == 0x33 || command == 0x55 || command == 0x69) {
                send("rom", rom, 64);
            }
            for (int i = random.nextInt(6); i > 0; i--) {
                send("data", random.nextInt(256), 8);
            }
            return this;
        }

        List<String> decode(String settings) {
            return Wave.decode("onewire", Wave.trace(200, "dq", wave), settings);
        }
    }

    @Property(tries = 50, seed = "14")
    void readsRandomTraffic(@ForAll long seed) {
        Bus bus = new Bus(seed).transaction().transaction().transaction().transaction();

        assertThat(bus.decode("")).isEqualTo(bus.sent);
    }

    @Test
    void readsWhatSigrokReads(@TempDir Path folder) throws Exception {
        Bus bus = new Bus(14);
        for (int i = 0; i < 60; i++) {
            bus.transaction();
        }
        Trace trace = Wave.trace(200, "dq", bus.wave);
        List<String> theirs = new ArrayList<>();
        for (String line : SigrokPeer.decode(folder, trace, "onewire_link:owr=0,onewire_network", "onewire_network")) {
            String kind = line.contains("command") ? "rom-command:" : line.contains("ROM:") ? "rom:" : "data:";
            theirs.addAll(
                    line.endsWith("presence: true")
                            ? List.of("reset", "presence")
                            : List.of(
                                    kind + line.replaceAll(".*0x(\\w+).*", "$1").toUpperCase(Locale.ROOT)));
        }

        assertThat(bus.decode("")).hasSizeGreaterThan(200).isEqualTo(theirs);
    }

    @Property(tries = 200, seed = "15")
    void aGapOrEitherEndOfTheCaptureInventsNoWord(@ForAll long seed) {
        Bus bus = new Bus(seed).transaction();
        List<String> first = List.copyOf(bus.sent);
        long to = bus.random.nextLong(1_000_001, (long) bus.wave.length());
        long from = bus.random.nextLong(1, to);
        bus.overdrive = false;
        bus.sent.clear();
        bus.transaction();

        List<String> words = Wave.decode("onewire", Wave.trace(0, "dq", bus.wave.withGap(from, to)), "");

        assertThat(words).endsWith(bus.sent.toArray(String[]::new));
        List<String> before = words.subList(0, words.size() - bus.sent.size()).stream()
                .filter(word -> !word.startsWith("partial"))
                .toList();
        assertThat(before).isEqualTo(first.subList(0, before.size()));
    }

    @Test
    void namesEachError() {
        assertThat(new Bus(1).reset().bits(0x33, 8).bits(ROMS[0] ^ 256, 64).decode(""))
                .endsWith("rom:8D011627F794EF28!crc");
        assertThat(new Bus(1).reset().bits(0xF0, 8).bits(7, 3).decode("")).endsWith("partial:01!search");
        assertThat(new Bus(1).pulse(500, 500).pulse(500, 500).decode(""))
                .containsExactly("reset", "no-presence", "reset", "no-presence");
        assertThat(new Bus(1)
                        .reset()
                        .bits(0xCC, 8)
                        .pulse(5, 1)
                        .bits(0, 15)
                        .reset()
                        .bits(0xCC, 8)
                        .decode(""))
                .endsWith("data:01!timing", "data:00!timing", "reset", "presence", "rom-command:CC");
    }

    @Test
    void aCaptureMayStartInOverdrive() {
        Bus bus = new Bus(1);
        bus.overdrive = true;
        bus.reset().send("rom-command", 0xCC, 8).send("data", 0x44, 8);

        assertThat(bus.decode("overdrive=true")).isEqualTo(bus.sent);
        assertThat(bus.decode("")).isEmpty();
    }
}
