package dev.busbench.profiles.packet;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import org.jspecify.annotations.Nullable;

/** The host's repeats. What follows when they are used up is left to {@link ActiveListChecks}. */
final class HostChecks {
    private final PacketCodec codec;
    private final Findings retransmit;
    private final Retries retries;
    private final ActiveListChecks activeList;
    private final long within;
    private final long resolution;
    /** The latest request, in its soundest copy. */
    private @Nullable Burst request;
    /** Whether the capture shows what became of it, so that the next is known to be a repeat or not. */
    private boolean outcomeKnown;

    private boolean wasRepeated;
    private boolean wasRefused;

    HostChecks(Judging judging, PacketCodec codec) {
        this.codec = codec;
        retransmit = judging.findings(PacketRules.RETRANSMIT);
        retries = new Retries(
                judging,
                PacketRules.RETRY_LIMIT,
                PacketRules.RETRY_LIMIT,
                PacketLines.NAME,
                judging.settings().get(PacketParameters.RETRIES));
        activeList = new ActiveListChecks(judging);
        within = judging.settings().get(PacketParameters.REPLY_WITHIN);
        resolution = judging.resolution(PacketLines.NAME);
    }

    void reactivated(long time, int unit) {
        activeList.reactivated(time, unit);
    }

    void end(long time) {
        activeList.end(time);
    }

    void check(PacketExchange exchange) {
        if (exchange.opener() == PacketExchange.Opener.HOST) {
            sent(exchange.request());
            outcome(exchange);
        } else if (exchange.opener() == PacketExchange.Opener.UNKNOWN) {
            loseTrack();
            request = null;
            outcomeKnown = codec.is(exchange.last().packet(), PacketCode.STA)
                    || codec.is(exchange.last().packet(), PacketCode.ACK);
        }
    }

    private void sent(Burst next) {
        Burst before = request;
        boolean same = before != null && next.resembles(before);
        boolean revived = activeList.advanceTo(next.start(), next.unit());
        if (before != null && same && isRepeat(before, next, revived)) {
            retransmit.pass();
            retries.repeated(next.start());
            wasRepeated = true;
            request = next.isCorrupt() ? before : next;
            return;
        }
        if (before != null && retries.isDue()) {
            abandoned(before, next);
        }
        boolean surelyFirst = outcomeKnown || (before != null && !before.isCorrupt() && !next.isCorrupt() && !same);
        retries.first(next.start(), () -> next.describe(codec) + " for unit " + next.unit(), surelyFirst);
        if (codec.is(next.packet(), PacketCode.POLL)) {
            activeList.polled(next.start(), next.unit());
        }
        request = next;
        wasRepeated = !surelyFirst;
    }

    /** Once the retries are used up, a damaged packet may as well be for the next node. */
    private boolean isRepeat(Burst before, Burst next, boolean revived) {
        return retries.isExhausted() ? !revived && !next.isCorrupt() && !before.isCorrupt() : retries.hasFailed();
    }

    private void abandoned(Burst before, Burst next) {
        if (next.isCorrupt() || (before.isCorrupt() && !(wasRefused && before.hasOnlyWrongCrc()))) {
            loseTrack();
            return;
        }
        boolean altered = next.unit() == before.unit()
                && codec.isMessage(next.packet())
                && next.bytes().get(PacketCodec.CODE).equals(before.bytes().get(PacketCodec.CODE));
        if (!wasRepeated) {
            retransmit.fail(
                    next.start(),
                    PacketLines.NAME,
                    () -> "the host sent " + next.describe(codec) + " for unit " + next.unit() + "; "
                            + before.describe(codec) + " for unit " + before.unit()
                            + " was not acknowledged, and must come again unchanged");
        }
        if (altered && !wasRepeated) {
            loseTrack();
        }
    }

    private void outcome(PacketExchange exchange) {
        Burst sent = exchange.request();
        Burst answer = exchange.answer();
        outcomeKnown = true;
        wasRefused = answer != null && codec.is(answer.packet(), PacketCode.NAK);
        if (answer == null ? exchange.isOpen() : !isClear(sent, answer)) {
            loseTrack();
            // What looks like a late offer may be the first attempt at a message of the host's own.
            request = answer != null && codec.isMessage(answer.packet()) ? null : request;
        } else if (answer == null) {
            retries.timedOut(sent.end() + within);
        } else if (wasRefused) {
            retries.refused();
        } else {
            retries.succeeded();
        }
        if (retries.isExhausted() && request != null && !request.isCorrupt()) {
            activeList.dropped(request.unit());
        }
    }

    /** A host may take or leave an answer that is damaged, late or from another unit. */
    private boolean isClear(Burst sent, Burst answer) {
        return !answer.isCorrupt()
                && answer.quiet() <= within + resolution
                && (sent.isCorrupt() ? wasRefused : answer.unit() == sent.unit());
    }

    private void loseTrack() {
        retries.forget();
        outcomeKnown = false;
    }
}
