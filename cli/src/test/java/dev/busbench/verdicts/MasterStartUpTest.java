package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.decode.UartFormat;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.ResetDone;
import dev.busbench.rule.Side;
import dev.busbench.rule.StartUp;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which frames of a Modbus client's start-up are judged. Each word of a script is a frame or the reset, and {@code |} ends the start-up. */
class MasterStartUpTest {
    private static final UartFormat FORMAT = new UartFormat(19200, 8, UartFormat.Parity.EVEN, 1, false);
    private static final Judge JUDGE =
            Judge.of(Profiles.named("modbus-rtu")).dut(Side.MASTER).live();
    private static final Map<String, String> FRAMES = Map.of(
            "read", "010300000001840a",
            "reply", "0103020000b844",
            "too-much", "01030000007ec5ea",
            "bad-crc", "0103000000010a84",
            "half", "010300",
            "zero", "00",
            "banner", "626f6f74696e670d0a");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            zero banner banner read reply | read reply           ; PASS
            banner banner | read reply read reply                ; PASS
            read reply half reset zero banner | read reply       ; PASS
            read reply read reset reply banner read reply |      ; PASS
            reset read reply read reply bad-crc | read reply     ; FAIL
            read reply read reply banner | read reply            ; FAIL
            read reply | banner read reply                       ; FAIL
            too-much too-much read reply | read reply            ; FAIL
            banner too-much read reply | read reply              ; FAIL
            banner read reply bad-crc read reply | read reply    ; FAIL
            read reply bad-crc read reply bad-crc read reply |   ; FAIL
            bad-crc bad-crc bad-crc |                            ; FAIL
            """)
    void onlyOneRunOfFramesWithNoValidCrcIsNoise(String script, Verdict verdict) {
        Judgement judgement = JUDGE.judge(trace(script));

        assertThat(judgement.verdict()).as("%s", judgement.firstViolation()).isEqualTo(verdict);
    }

    @Test
    void theBytesOfTheNoiseAreLabelledOnceAndItsFramesAreNot() {
        List<Annotation> labels = new ArrayList<>();

        JUDGE.judge(trace("banner | read reply"), labels::add);

        assertThat(labels).filteredOn(label -> label.row().endsWith("bytes")).hasSize(9 + 8 + 7);
        assertThat(labels).filteredOn(label -> label.row().equals("frames")).hasSize(2);
    }

    private static Trace trace(String script) {
        TraceRecorder bus = new TraceRecorder(List.of(Channel.exact("BUS")));
        bus.change(0, 0, Level.HIGH);
        bus.note(0, new StartUp(true));
        long at = 0;
        for (String word : script.split(" +")) {
            at += Nanos.millis(20);
            if (!FRAMES.containsKey(word)) {
                bus.note(at, word.equals("reset") ? new ResetDone() : new StartUp(false));
                continue;
            }
            for (byte value : HexFormat.of().parseHex(FRAMES.get(word))) {
                for (int bit = 0; bit <= FORMAT.stopIndex(); bit++) {
                    bus.change(at + FORMAT.offset(bit), 0, Level.of(FORMAT.isHigh(value & 0xFF, bit)));
                }
                at += FORMAT.characterTime();
            }
        }

        return bus.traceUntil(at + Nanos.millis(20));
    }
}
