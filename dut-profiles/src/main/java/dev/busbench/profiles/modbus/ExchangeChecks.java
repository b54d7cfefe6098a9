package dev.busbench.profiles.modbus;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Who answers, and when. */
final class ExchangeChecks {
    private static final int MOST_MISSED = 3;

    private final int[] missed = new int[256];
    private final Findings replyTime;
    private final Judging judging;
    private final FrameChecks frames;
    private final ContentChecks contents;
    private final Findings addressed;
    private final Findings broadcast;
    private final Findings damage;
    private final ReplyWindow window;
    private final BitSet present = new BitSet();
    private final String hint;

    ExchangeChecks(Judging judging, ModbusTiming timing) {
        this.judging = judging;
        frames = new FrameChecks(judging, timing);
        contents = new ContentChecks(judging);
        addressed = judging.findings(ModbusRules.ONLY_ADDRESSED);
        broadcast = judging.findings(ModbusRules.BROADCAST_SILENCE);
        damage = judging.findings(ModbusRules.IGNORES_DAMAGE);
        replyTime = judging.findings(ModbusRules.REPLY_TIME);
        boolean twoWires = judging.has(ModbusLines.REPLY)
                && (!judging.isLive() || judging.settings().get(ModbusParameters.WIRES) == 2);
        window = new ReplyWindow(
                judging,
                ModbusRules.REPLY_TIME,
                twoWires ? ModbusLines.REPLY : ModbusLines.BUS,
                "reply time",
                judging.settings().get(ModbusParameters.REPLY_WITHIN));
        judging.settings().get(ModbusParameters.SERVERS).forEach(present::set);
        hint = judging.isLive() || twoWires
                ? ""
                : " (if each direction has its own wire, give both: --map BUS=... --map REPLY=...)";
    }

    boolean hasWaitedOut(SeenFrame request, long until) {
        return window.hasClosed(request.end(), until);
    }

    /** A frame that can only be a reply, where none was due. If the capture may have missed its request, that is no fault. */
    void stray(SeenFrame seen, boolean isCertain) {
        frames.check(seen, false);
        if (isCertain) {
            addressed.fail(
                    seen.start(),
                    seen.line(),
                    () -> "server " + seen.bytes()[0] + " sent a reply; no request was open" + hint);
        }
    }

    /** {@code isCertain} is false if the frame may as well have been a reply. */
    void unanswered(SeenFrame seen, long until, boolean isCertain) {
        ModbusFrame request = request(seen, isCertain);
        if (!isCertain) {
            return;
        }
        if (request == null || frames.continuity(seen) != Verdict.PASS) {
            passIfSilent(damage, seen, until);
        } else if (request.server() == ModbusFrame.BROADCAST) {
            passIfSilent(broadcast, seen, until);
        } else if (present.get(request.server())) {
            owed(request.server(), seen, until);
        } else {
            passIfSilent(addressed, seen, until);
        }
    }

    void answered(SeenFrame asked, SeenFrame seen, boolean isCertain) {
        ModbusFrame request = request(asked, isCertain);
        ModbusFrame reply = seen.frame();
        frames.check(seen, false);
        missed[asked.bytes()[0]] = 0;
        if (reply == null) {
            return;
        }
        if (request == null || frames.continuity(asked) == Verdict.FAIL) {
            damage.fail(
                    seen.start(),
                    seen.line(),
                    () -> "server " + reply.server() + " answered a damaged request; it must keep silent");
        } else if (request.server() == ModbusFrame.BROADCAST) {
            broadcast.fail(seen.start(), seen.line(), () -> "a broadcast got a reply; every server must keep silent");
        } else if (reply.server() != request.server()) {
            addressed.fail(
                    seen.start(),
                    seen.line(),
                    () -> "server " + reply.server() + " answered; the request was for " + request.server());
        } else if (judging.isLive() && !present.get(request.server())) {
            addressed.fail(
                    seen.start(),
                    seen.line(),
                    () -> "a request for " + request.server()
                            + " was answered; the parameter servers has no such address");
        } else {
            // On a capture, a server that has answered once is known to be there.
            present.set(request.server());
            addressed.pass();
            window.answered(asked.end(), seen.start(), () -> "server " + request.server());
            contents.reply(request, seen, reply);
        }
    }

    private @Nullable ModbusFrame request(SeenFrame seen, boolean isCertain) {
        ModbusFrame request = seen.frame();
        frames.check(seen, judging.isLive() && frames.continuity(seen) == Verdict.FAIL);
        if (request != null && isCertain) {
            contents.request(seen, request);
        }
        return request;
    }

    /** A client that gives up before the window closes must not hide a dead server. */
    private void owed(int server, SeenFrame seen, long until) {
        if (hasWaitedOut(seen, until)) {
            replyTime.fail(
                    window.closes(seen.end()),
                    seen.line(),
                    () -> "server " + server + " did not answer within " + Nanos.format(window.closes(0)) + hint);
        } else if (++missed[server] > MOST_MISSED) {
            missed[server] = 0;
            replyTime.fail(
                    seen.end(),
                    seen.line(),
                    () -> "server " + server + " left " + MOST_MISSED + " requests in a row unanswered before this one"
                            + hint);
        }
    }

    private void passIfSilent(Findings findings, SeenFrame request, long until) {
        if (hasWaitedOut(request, until)) {
            findings.pass();
        }
    }
}
