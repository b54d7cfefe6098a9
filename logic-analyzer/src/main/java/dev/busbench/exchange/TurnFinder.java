package dev.busbench.exchange;

import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds out whether a frame that either side could have sent was a request or a reply, when what came before it is not
 * known. It holds the frames up to the next sure request, pairs them both ways, and takes the way with less wrong in it.
 */
final class TurnFinder<F extends BusFrame> {
    private static final int MOST_HELD = 32;

    // A misplaced frame outweighs a wrong reply, or a run of wrong echoes would read as one missing reply and one fewer
    // wrong echo. Two wrong replies outweigh it, or one missing reply would read as a run of wrong echoes.
    private static final int MISPLACED = 6;
    private static final int MISFIT = 4;
    private static final int CUT = 1;

    private final Dialect<F> dialect;
    private final long window;
    private final List<Held<F>> held = new ArrayList<>();

    private record Held<F>(F frame, Side sender) {}

    TurnFinder(Dialect<F> dialect, long window) {
        this.dialect = dialect;
        this.window = window;
    }

    boolean isHolding() {
        return !held.isEmpty();
    }

    void hold(F frame, Side sender) {
        held.add(new Held<>(frame, sender));
    }

    /** Whether a frame is a request whichever way those before it are paired. */
    boolean isSureRequest(F frame, Side sender) {
        return sender == Side.MASTER || (sender == Side.BOTH && frame.start() - last().end() > window);
    }

    /** False once later frames can tell no more about the first. */
    boolean wantsMore() {
        return held.size() < MOST_HELD && !dialect.hidesTurn(last());
    }

    /** Hands the frames on. If both ways are as good, the first frame is a reply, which blames nobody. */
    void release(Pairing<F> pairing, long until, boolean isOpenEnded) {
        replay(pairing, cost(true, until, isOpenEnded) <= cost(false, until, isOpenEnded));
        held.clear();
    }

    private F last() {
        return held.get(held.size() - 1).frame();
    }

    private void replay(Pairing<F> pairing, boolean opensWithReply) {
        if (opensWithReply) {
            pairing.addOrphan(held.get(0).frame());
        } else {
            pairing.add(held.get(0).frame(), Side.MASTER);
        }
        held.subList(1, held.size()).forEach(next -> pairing.add(next.frame(), next.sender()));
    }

    private int cost(boolean opensWithReply, long until, boolean isOpenEnded) {
        List<FrameGroup<F>> groups = new ArrayList<>();
        Pairing<F> trial = new Pairing<>(dialect, window, groups::add);
        replay(trial, opensWithReply);
        trial.close(until, isOpenEnded);
        return groups.stream()
                .mapToInt(group -> MISPLACED * group.strays.size() + cost(group))
                .sum();
    }

    private int cost(FrameGroup<F> group) {
        F request = group.request;
        if (request == null) {
            return 0;
        }
        Expectation expected = dialect.expects(request);
        if (!group.answers.isEmpty()) {
            F reply = group.answers.get(0);
            boolean isMisplaced = expected instanceof Expectation.Silence || !dialect.isFromAddressee(request, reply);
            return isMisplaced ? MISPLACED : dialect.fits(request, reply) ? 0 : MISFIT;
        }
        if (group.isOpenEnded && group.until - request.end() <= window) {
            return CUT;
        }
        return expected instanceof Expectation.Reply || expected instanceof Expectation.ReplyIfPresent ? MISPLACED : 0;
    }
}
