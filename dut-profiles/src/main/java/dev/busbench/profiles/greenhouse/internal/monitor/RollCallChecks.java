package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.input.Settings;
import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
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
    private final ExchangeTracker<GreenhouseFrame> tracker;
    private final long within;
    private final List<Integer> fitted;
    private final int confirmation;
    private final BitSet absent = new BitSet();

    private int next = UNKNOWN;

    RollCallChecks(Judging judging, ExchangeTracker<GreenhouseFrame> tracker) {
        this.tracker = tracker;
        this.judging = judging;
        order = judging.findings(GreenhouseRules.ROLL_CALL);
        skips = judging.findings(GreenhouseRules.SKIP_ABSENT_SLAVE);
        answers = judging.findings(GreenhouseRules.SLAVE_ANSWERS);

        Settings settings = judging.settings();
        within = settings.get(GreenhouseParameters.REPLY_WITHIN);
        fitted = settings.get(GreenhouseParameters.SLAVES);
        confirmation = settings.get(GreenhouseParameters.CONFIRMATION);
    }

    boolean isWaiting() {
        return call() != null;
    }

    /** Whether a character is the awaited confirmation but for its ninth bit. */
    boolean isMarkedConfirmation(UartCharacter character) {
        GreenhouseFrame call = call();
        return call != null && character.value() == call.data() && !tracker.hasClosed(call, character.start());
    }

    void called(UartCharacter character) {
        int slave = GreenhouseCodec.slaveOf(character.value());
        int due = next;
        tracker.add(GreenhouseFrame.of(GreenhouseFrame.Kind.ROLL_CALL, slave, character), Side.MASTER);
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
    }

    void confirmed(UartCharacter reply) {
        GreenhouseFrame asked = Objects.requireNonNull(call());
        int slave = asked.slave();
        boolean right = reply.value() == confirmation + slave;
        tracker.add(GreenhouseFrame.of(GreenhouseFrame.Kind.CONFIRMATION, slave, reply), Side.SLAVES);
        if (fitted.contains(slave) && !right) {
            answers.fail(
                    reply.start(),
                    GreenhouseLines.BUS,
                    () -> "slave " + slave + " confirmed with " + Hex.of(reply.value()) + "; it must be "
                            + Hex.of(confirmation + slave));
        }
        label(asked, reply.end(), right ? "present" : "wrong confirmation", !right);
    }

    /** The master spoke again. */
    void close(long time) {
        GreenhouseFrame asked = call();
        if (asked != null) {
            absent.set(asked.slave());
            label(time);
            tracker.close(time);
        }
    }

    /** Labels a call that has had no reply by this time. */
    void label(long time) {
        GreenhouseFrame asked = call();
        if (asked != null) {
            label(
                    asked,
                    Math.max(asked.end(), Math.min(time, asked.end() + within)),
                    "no reply",
                    fitted.contains(asked.slave()) && tracker.hasClosed(asked, time));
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
        next = UNKNOWN;
        absent.clear();
    }

    private @Nullable GreenhouseFrame call() {
        GreenhouseFrame awaited = tracker.awaited();
        return awaited != null && awaited.kind() == GreenhouseFrame.Kind.ROLL_CALL ? awaited : null;
    }

    private void label(GreenhouseFrame asked, long end, String result, boolean isError) {
        Transactions.label(judging, asked.start(), end, () -> "roll call " + asked.slave() + ": " + result, isError);
    }
}
