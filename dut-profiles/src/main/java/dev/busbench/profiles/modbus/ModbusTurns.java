package dev.busbench.profiles.modbus;

import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pairs requests with replies. One wire does not show the sender, so it goes by the length and by whose turn it is. */
final class ModbusTurns {
    private final Judging judging;
    private final ExchangeChecks checks;
    private final long window;
    private final Set<String> busyLines = new HashSet<>();
    private @Nullable SeenFrame open;
    /** False at the start of a capture and after damage, until a frame or a silence shows whose turn it is. */
    private boolean turnKnown;

    ModbusTurns(Judging judging, ModbusTiming timing) {
        this.judging = judging;
        checks = new ExchangeChecks(judging, timing);
        window = judging.settings().get(ModbusParameters.REPLY_WITHIN) + judging.resolution();
    }

    void add(SeenFrame seen) {
        busyLines.add(seen.line());
        SeenFrame asked = open;
        ModbusFrame frame = seen.frame();
        boolean onlyReply = frame != null && !frame.fitsRequest() && frame.fitsReply();
        if (asked != null && answers(asked, seen, onlyReply)) {
            open = null;
            turnKnown |= onlyReply;
            judging.transaction(() -> subject(asked));
            checks.answered(asked, seen, turnKnown);
            annotate(asked, seen);
            turnKnown &= frame != null;
            return;
        }
        close(seen.start(), false);
        turnKnown |= seen.quiet() > window;
        if (onlyReply) {
            judging.betweenTransactions();
            checks.stray(seen, turnKnown);
            label(seen, ModbusFrame::asReply);
            turnKnown = true;
        } else {
            open = seen;
            turnKnown |= frame != null && !frame.fitsReply();
        }
    }

    /** Ends the open request, which nothing has answered by {@code until}. */
    void close(long until, boolean isEnd) {
        SeenFrame asked = open;
        if (asked == null) {
            return;
        }
        open = null;
        boolean whole = turnKnown && (!isEnd || checks.hasWaitedOut(asked, until));
        if (whole) {
            judging.transaction(() -> subject(asked));
            annotate(asked, null);
        } else {
            judging.cutTransaction();
            label(asked, ModbusFrame::asRequest);
        }
        checks.unanswered(asked, until, turnKnown);
        turnKnown &= asked.frame() != null;
    }

    private boolean answers(SeenFrame asked, SeenFrame seen, boolean onlyReply) {
        if (busyLines.size() > 1 && asked.line().equals(seen.line())) {
            return false;
        }
        ModbusFrame request = asked.frame();
        ModbusFrame frame = seen.frame();
        if (onlyReply || seen.quiet() > window) {
            return onlyReply;
        }
        return frame == null || (request != null && mayAnswer(request, frame));
    }

    /** For a frame whose length does not show it to be a reply. */
    private boolean mayAnswer(ModbusFrame request, ModbusFrame frame) {
        if (frame.fitsRequest() && !frame.fitsReply()) {
            return false;
        }
        if (!turnKnown) {
            return frame.equals(request) && frame.server() != ModbusFrame.BROADCAST;
        }
        boolean sameSubject = frame.server() == request.server() && frame.code() == request.code();
        return busyLines.size() > 1 || (sameSubject && frame.server() != ModbusFrame.BROADCAST);
    }

    private static String subject(SeenFrame asked) {
        ModbusFrame request = asked.frame();
        if (request == null) {
            return "a damaged request";
        }
        return (request.server() == ModbusFrame.BROADCAST ? "broadcast" : "server " + request.server()) + ": "
                + request.asRequest();
    }

    private void annotate(SeenFrame asked, @Nullable SeenFrame seen) {
        if (!judging.wantsAnnotations()) {
            return;
        }
        label(asked, ModbusFrame::asRequest);
        String outcome = seen == null ? "no reply" : label(seen, ModbusFrame::asReply);
        boolean damaged = asked.frame() == null || (seen != null && seen.frame() == null);
        judging.annotate(new Annotation(
                Annotation.TRANSACTIONS,
                asked.start(),
                (seen == null ? asked : seen).end(),
                subject(asked) + "; " + outcome,
                damaged));
    }

    private String label(SeenFrame seen, Function<ModbusFrame, String> wording) {
        if (!judging.wantsAnnotations()) {
            return "";
        }
        ModbusFrame frame = seen.frame();
        String text = frame == null ? "a damaged frame" : wording.apply(frame);
        judging.annotate(new Annotation("frames", seen.start(), seen.end(), text, frame == null));
        return text;
    }
}
