package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.profiles.internal.CharacterFormat;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.modbus.ModbusCodec;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.ModbusTiming;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.Optional;

/** Each frame by itself, whoever sent it: its characters, its CRC and its silences. */
final class ModbusFrameChecks {
    private final Judging judging;
    private final Findings characters;
    private final Findings crc;
    private final Findings characterGap;
    private final Findings frameGap;
    private final Tally pauses;
    private final Tally silences;
    private boolean afterSoundFrame;

    ModbusFrameChecks(Judging judging, ModbusTiming timing) {
        this.judging = judging;
        characters = judging.findings(ModbusRules.CHARACTER_FORMAT);
        crc = judging.findings(ModbusRules.CRC);
        characterGap = judging.findings(ModbusRules.CHARACTER_GAP);
        frameGap = judging.findings(ModbusRules.FRAME_GAP);
        pauses = judging.timing("longest pause in a frame", Limits.atMost(Quantity.nanos(timing.longestPause())));
        silences = judging.timing("silence between frames", Limits.atLeast(Quantity.nanos(timing.silence())));
    }

    /** Whether the frame has a pause for which a receiver must drop it. */
    Verdict continuity(SeenFrame seen) {
        return judging.hasRealEdges() && seen.slowest() > 0
                ? pauses.limits().judge(seen.pauseBefore(seen.slowest()), judging.resolution())
                : Verdict.PASS;
    }

    /** A frame goes by that is not to be judged. The silence after it still is. */
    void passOver(SeenFrame seen) {
        afterSoundFrame = seen.frame() != null;
    }

    /** Stray bytes are often a glitch of the transceiver, so their format says nothing. */
    void trailer(SeenFrame seen, Side sender) {
        int count = seen.characters().size();
        String what = count == 1 ? "a stray byte, " + Hex.of(seen.bytes()[0]) + "," : count + " stray bytes";
        crc.fail(
                seen.start(),
                seen.line(),
                () -> switch (sender) {
                            case SLAVES -> "the server sent " + what + " straight after its reply";
                            case MASTER -> what + " came straight after the request";
                            case BOTH -> what + " came straight after a frame";
                        }
                        + "; a frame must end with its CRC");
        afterSoundFrame = false;
    }

    /** {@code isProvoked} keeps a pause that the harness made out of the device's timing figures. */
    void check(SeenFrame seen, boolean isProvoked) {
        Optional<UartCharacter> unsound = seen.characters().stream()
                .filter(character -> !CharacterFormat.isSound(character))
                .findFirst();
        if (unsound.isPresent() && judging.hasRealEdges()) {
            boolean unframed = unsound.get().errors().contains(UartCharacter.Flaw.FRAMING);
            characters.fail(
                    unsound.get().start(),
                    seen.line(),
                    () -> "a character had " + (unframed ? "no stop bit" : "the wrong parity bit")
                            + "; if most do, check the parameters baud, parity and invert");
        } else {
            characters.pass();
            crc.check(seen.frame() != null, seen.start(), seen.line(), () -> wrongCrc(seen.bytes()));
        }
        if (seen.frame() != null && judging.hasRealEdges()) {
            gaps(seen, isProvoked);
        }
        afterSoundFrame = seen.frame() != null;
    }

    private void gaps(SeenFrame seen, boolean isProvoked) {
        int slowest = seen.slowest();
        long pause = seen.pauseBefore(slowest);
        long at = seen.characters().get(slowest).start();
        characterGap.report(
                isProvoked ? continuity(seen) : pauses.add(at, pause),
                at,
                seen.line(),
                () -> "the frame paused for " + Nanos.format(pause) + " before byte " + (slowest + 1)
                        + "; a pause must be " + pauses.limits());
        if (afterSoundFrame) {
            long quiet = Math.max(0, seen.quiet());
            frameGap.report(
                    silences.add(seen.start(), quiet),
                    seen.start(),
                    seen.line(),
                    () -> "the frame began " + Nanos.format(quiet) + " after the one before; the silence must be "
                            + silences.limits());
        }
    }

    private static String wrongCrc(int[] bytes) {
        if (bytes.length < ModbusCodec.SHORTEST) {
            return "a frame ended after byte " + bytes.length + "; the shortest has " + ModbusCodec.SHORTEST + " bytes";
        }
        return ModbusCodec.isSound(bytes)
                ? "a character of the frame was damaged"
                : "the CRC was 0x%04X; it must be 0x%04X, low byte first"
                        .formatted(ModbusCodec.crcSent(bytes), ModbusCodec.crcDue(bytes));
    }
}
