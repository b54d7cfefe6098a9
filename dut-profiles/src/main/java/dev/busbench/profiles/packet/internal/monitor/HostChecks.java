package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.RetryScheme;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import org.jspecify.annotations.Nullable;

/** The host's repeats. What follows when they are used up is left to {@link ActiveListChecks}. */
final class HostChecks implements RetryScheme<SeenPacket> {
    private final PacketCodec codec;
    private final Findings retransmit;
    private final Retries retries;
    private final ActiveListChecks activeList;
    private final long within;
    private final long resolution;
    /** The latest request, in its soundest copy. */
    private @Nullable SeenPacket request;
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

    /** A packet came whose place is not known. */
    void forget(SeenPacket unplaced) {
        request = null;
        outcomeKnown = codec.is(unplaced.packet(), PacketCode.STA) || codec.is(unplaced.packet(), PacketCode.ACK);
    }

    @Override
    public Retries retries() {
        return retries;
    }

    @Override
    public Attempt attempt(Exchange<SeenPacket> exchange) {
        SeenPacket next = exchange.request();
        SeenPacket before = request;
        boolean same = before != null && next.resembles(before);
        boolean revived = activeList.advanceTo(next.start(), next.unit());
        if (before != null && same && isRepeat(before, next, revived)) {
            retransmit.pass();

            wasRepeated = true;
            request = next.isCorrupt() ? before : next;
            return Attempt.REPEAT;
        }
        if (before != null && retries.isDue()) {
            abandoned(before, next);
        }
        boolean surelyFirst = outcomeKnown || (before != null && !before.isCorrupt() && !next.isCorrupt() && !same);

        if (codec.is(next.packet(), PacketCode.POLL)) {
            activeList.polled(next.start(), next.unit());
        }
        request = next;
        wasRepeated = !surelyFirst;
        return surelyFirst ? Attempt.FIRST : Attempt.FIRST_SEEN;
    }

    /** Once the retries are used up, a damaged packet may as well be for the next node. */
    private boolean isRepeat(SeenPacket before, SeenPacket next, boolean revived) {
        return retries.isExhausted() ? !revived && !next.isCorrupt() && !before.isCorrupt() : retries.hasFailed();
    }

    private void abandoned(SeenPacket before, SeenPacket next) {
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

    /** A host may take or leave an answer that is damaged, late or from another unit. */
    @Override
    public Answer answer(SeenPacket sent, SeenPacket answer) {
        boolean isRefusal = codec.is(answer.packet(), PacketCode.NAK);
        boolean isClear = !answer.isCorrupt()
                && answer.quiet() <= within + resolution
                && (sent.isCorrupt() ? isRefusal : answer.unit() == sent.unit());
        return !isClear ? Answer.UNCLEAR : isRefusal ? Answer.REFUSED : Answer.ACCEPTED;
    }

    @Override
    public void counted(Exchange<SeenPacket> exchange) {
        SeenPacket answer = exchange.reply();
        wasRefused = answer != null && codec.is(answer.packet(), PacketCode.NAK);
        outcomeKnown = answer == null ? !exchange.isOpenEnded() : answer(exchange.request(), answer) != Answer.UNCLEAR;
        // What looks like a late offer may be the first attempt at a message of the host's own.
        if (!outcomeKnown && answer != null && codec.isMessage(answer.packet())) {
            request = null;
        }
        if (retries.isExhausted() && request != null && !request.isCorrupt()) {
            activeList.dropped(request.unit());
        }
    }

    private void loseTrack() {
        retries.forget();
        outcomeKnown = false;
    }
}
