package dev.busbench.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.decode.internal.fsk.FskDemodulator;
import dev.busbench.decode.internal.manchester.ManchesterFormat;
import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.decode.internal.manchester.ManchesterReceiver;
import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ManchesterTest {
    private static final double HALF = 0.5e9 / 9600;
    private static final String SYNC = "111000";
    private static final String IDLE = "zzzz";

    private static String cells(long value, int bits) {
        return Wave.binary(value, bits)
                .chars()
                .mapToObj(bit -> bit == '1' ? "01" : "10")
                .collect(Collectors.joining());
    }

    private static List<String> decode(String halves, String settings) {
        return Wave.decode("manchester", Wave.trace(0, "data", Wave.of(halves, HALF)), settings);
    }

    private static Wave frames(Random random, double rateError, List<String> sent) {
        Wave line = Wave.of(IDLE, HALF);
        for (int value : random.ints(4, 0, 1 << 23).toArray()) {
            line.steps(SYNC + cells(value, 23), HALF * (1 + random.nextDouble(-rateError, rateError)));
            line.steps(IDLE, HALF * 1.05);
            sent.addAll(List.of("sync", "data:%06X".formatted(value)));
        }
        return line;
    }

    @Property(tries = 200, seed = "5")
    void readsFramesThatAreTenPercentOffAndTwoCellsApart(@ForAll long seed) {
        List<String> sent = new ArrayList<>();
        Trace trace = Wave.trace(1000, "data", frames(new Random(seed), 0.1, sent));

        assertThat(Wave.decode("manchester", trace, "sync=true bits=23")).isEqualTo(sent);
    }

    @Property(tries = 100, seed = "6")
    void stacksOnFsk(@ForAll long seed) {
        List<String> sent = new ArrayList<>();
        Wave tones = frames(new Random(seed), 0.05, sent).modulated(153_600, 76_800);

        assertThat(Wave.decode("fsk,manchester", Wave.trace(250, "signal", tones), "sync=true bits=23"))
                .isEqualTo(sent);
    }

    @Property(tries = 100, seed = "7")
    void uartStacksOnFskWithOneCycleABit(@ForAll long seed) {
        Wave line = Wave.of("zzz111", 1e9 / 1200);
        List<String> sent = new ArrayList<>();
        for (int value : new Random(seed).ints(10, 0, 256).toArray()) {
            line.steps("0" + Wave.reversed(Wave.binary(value, 8)) + "1", 1e9 / 1200);
            sent.add("rx:%02X".formatted(value));
        }
        Trace trace = Wave.trace(1000, "signal", line.steps("11zzz", 1e9 / 1200).modulated(1200, 2200));

        assertThat(Wave.decode("fsk,uart", trace, "mark=1200 space=2200 baud=1200"))
                .isEqualTo(sent);
    }

    @Test
    void fskAloneGivesTheTones() {
        Trace trace = Wave.trace(0, "signal", Wave.of("z110z1z", HALF).modulated(153_600, 76_800));

        assertThat(Wave.decode("fsk", trace, "")).containsExactly("mark", "space", "mark");
    }

    @Test
    void findsTheCellsWithNoSync() {
        assertThat(decode(IDLE + cells(0xA5, 8) + IDLE + cells(0x5A, 8) + IDLE, ""))
                .containsExactly("data:A5", "data:5A");
        assertThat(decode("1111" + cells(0x0E, 8) + "1111", "idle=high one=falling order=lsb"))
                .containsExactly("data:8F");
    }

    @Test
    void marksCodingErrors() {
        assertThat(decode(IDLE + SYNC + "10 11 01 10" + IDLE + "110000 10101010" + IDLE, "sync=true bits=4"))
                .containsExactly("sync", "data:06!coding", "sync!coding", "data:00");
    }

    @Test
    void framesThatTheCaptureCutsArePartial() {
        assertThat(decode("0110 1010" + IDLE + SYNC + cells(9, 4) + IDLE + SYNC + "0101", "sync=true bits=4"))
                .containsExactly("partial", "sync", "data:09", "sync", "partial:03");
    }

    @Test
    void aStreamWithNoPauseKeepsItsWords() {
        assertThat(decode(IDLE + cells(0x2D, 7).repeat(2000) + IDLE, "bits=7"))
                .hasSize(2000)
                .containsOnly("data:2D");

        assertThat(decode(IDLE + SYNC + "01".repeat(4093) + IDLE + SYNC + cells(0x2D, 7) + IDLE, "sync=true bits=7"))
                .endsWith("partial:1F", "sync", "data:2D");
    }

    @Test
    void aLiveReceiverBehindADemodulatorFinishesOnItsDeadlines() {
        ManchesterFormat format = new ManchesterFormat(9600, true, 3, 2, false);
        Wave line = Wave.of(IDLE, HALF);
        format.halves(List.of(true, false, true, false)).forEach(high -> line.hold(Level.of(high), HALF / 1.03));
        List<ManchesterFrame> read = new ArrayList<>();
        LineReceiver modem = new FskDemodulator(153_600, 76_800, new ManchesterReceiver(format, read::add));
        Wave.trace(0, "signal", line.modulated(153_600, 76_800)).stream((time, at, level) -> modem.change(time, level));
        assertThat(read).isEmpty();

        while (modem.deadline() != LineReceiver.NEVER) {
            modem.advanceTo(modem.deadline());
        }
        assertThat(read).singleElement().satisfies(frame -> {
            assertThat(frame.marks()).isEmpty();
            assertThat(frame.field(0, 4)).isEqualTo(0b1010);
            assertThat(frame.rate() / 9600).isBetween(1.025, 1.035);
        });
    }
}
