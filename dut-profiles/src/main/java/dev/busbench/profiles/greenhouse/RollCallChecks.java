package dev.busbench.profiles.greenhouse;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import dev.busbench.trace.Annotation;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The roll call: its order, the confirmations, and that the master leaves out whoever missed it. */
final class RollCallChecks {
    private static final int UNKNOWN = 0;

    private final Judging judging;
    private final Findings order;
    private final Findings skips;
    private final Findings answers;
    private final Findings others;
    private final ReplyWindow window;
    private final List<Integer> fitted;
    private final int confirmation;
    private final BitSet absent = new BitSet();
    private @Nullable UartCharacter call;
    private int next = UNKNOWN;

    RollCallChecks(Judging judging) {
        this.judging = judging;
        order = judging.findings(GreenhouseRules.ROLL_CALL);
        skips = judging.findings(GreenhouseRules.SKIP_ABSENT_SLAVE);
        answers = judging.findings(GreenhouseRules.SLAVE_ANSWERS);
        others = judging.findings(GreenhouseRules.ONLY_ADDRESSED_REPLIES);
        Settings settings = judging.settings();
        window = new ReplyWindow(
                judging,
                GreenhouseRules.SLAVE_ANSWERS,
                GreenhouseLines.BUS,
                "roll call latency",
                settings.get(GreenhouseParameters.REPLY_WITHIN));
        fitted = settings.get(GreenhouseParameters.SLAVES);
        confirmation = settings.get(GreenhouseParameters.CONFIRMATION);
    }

    boolean isWaiting() {
        return call != null;
    }

    /** Whether a character is the awaited confirmation but for its ninth bit. */
    boolean isMarkedConfirmation(UartCharacter character) {
        return call != null && character.value() == call.value() && !window.hasClosed(call.end(), character.start());
    }

    void called(UartCharacter character) {
        int slave = GreenhouseCodec.slaveOf(character.value());
        int due = next;
        judging.transaction(() -> "roll call of slave " + slave);
        if (due != UNKNOWN) {
            order.check(
                    slave == due,
                    character.start(),
                    GreenhouseLines.BUS,
                    () -> "the roll call went to slave " + slave + " where slave " + due + " was due");
        }
        next = slave % GreenhouseCodec.SLAVES + 1;
        absent.clear(slave);
        call = character;
    }

    void confirmed(UartCharacter reply) {
        UartCharacter asked = Objects.requireNonNull(call);
        int slave = GreenhouseCodec.slaveOf(asked.value());
        boolean right = reply.value() == confirmation + slave;
        others.check(
                fitted.contains(slave),
                reply.start(),
                GreenhouseLines.BUS,
                () -> "the roll call of slave " + slave + " was answered, but it is not among the fitted slaves");
        if (fitted.contains(slave) && right) {
            window.answered(asked.end(), reply.start(), () -> "slave " + slave);
        } else if (fitted.contains(slave)) {
            answers.fail(
                    reply.start(),
                    GreenhouseLines.BUS,
                    () -> "slave " + slave + " confirmed with " + Hex.of(reply.value()) + "; it must be "
                            + Hex.of(confirmation + slave));
        }
        label(asked, reply.end(), right ? "present" : "wrong confirmation", !right);
    }

    /** The master spoke again, or the capture ended. */
    void close(long time) {
        UartCharacter asked = call;
        if (asked != null) {
            int slave = GreenhouseCodec.slaveOf(asked.value());
            absent.set(slave);
            boolean failed = fitted.contains(slave) && window.unanswered(asked.end(), time, () -> "slave " + slave);
            label(asked, Math.max(asked.end(), Math.min(time, window.closes(asked.end()))), "no reply", failed);
        }
    }

    /** The master began an exchange. */
    void requested(AddressedByte request) {
        int due = next;
        if (due > 1) {
            order.fail(
                    request.start(),
                    GreenhouseLines.BUS,
                    () -> "the roll call stopped where slave " + due + " was due");
        }
        next = 1;
        if (!absent.isEmpty()) {
            skips.check(
                    !absent.get(request.slave()),
                    request.start(),
                    GreenhouseLines.BUS,
                    () -> "slave " + request.slave() + " was addressed; it missed the roll call, and must be left out");
        }
    }

    void forget() {
        call = null;
        next = UNKNOWN;
        absent.clear();
    }

    private void label(UartCharacter asked, long end, String result, boolean isError) {
        call = null;
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(
                    Annotation.TRANSACTIONS,
                    asked.start(),
                    end,
                    "roll call " + GreenhouseCodec.slaveOf(asked.value()) + ": " + result,
                    isError));
        }
    }
}
