package dev.busbench.decode.internal.i2c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * SDA that moves just inside a clock pulse is skew between the lines, or a start or stop with a short set-up or hold.
 * The times cannot tell which, so this holds the pulses back until the transfer ends, and sees which makes whole bytes.
 */
final class SkewResolver {
    static final int PULSES_PER_BYTE = 9;

    private static final int MOST_HELD = 4096 * PULSES_PER_BYTE;

    /** The least set-up and hold of a start or stop in UM10204, that of Fast-mode Plus, in nanoseconds. */
    private static final long LEAST_LAWFUL = 260;

    private record Pulse(long rise, boolean sda) {}

    /**
     * A move of SDA in the pulse that is {@code pulse}th since the last sure start.
     *
     * @param gap how far it is from the nearer clock edge
     * @param late whether that is the rising edge, so that as skew it sets the pulse's bit
     */
    private record Move(long pulse, long time, boolean rose, long gap, boolean late) {}

    private final I2cFramer framer;
    private final List<Pulse> held = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();

    SkewResolver(I2cFramer framer) {
        this.framer = framer;
    }

    /** The clock pulses since the last sure start. */
    long pulses() {
        return framer.pulses() + held.size();
    }

    void clock(long rise, boolean sda) {
        if (moves.isEmpty()) {
            framer.clock(rise, sda);
            return;
        }
        held.add(new Pulse(rise, sda));
        if (held.size() == MOST_HELD) {
            release(false);
        }
    }

    /** A pulse that began with SDA at {@code sda}, which then moved near one of its edges. */
    void doubtfulClock(long rise, boolean sda, long moved, long fall) {
        boolean late = moved - rise < fall - moved;
        moves.add(new Move(pulses() + 1, moved, !sda, Math.min(moved - rise, fall - moved), late));
        clock(rise, sda);
    }

    /** Hands on what is held. {@code closed} says that a sure start or stop came in the last pulse. */
    void release(boolean closed) {
        if (moves.isEmpty()) {
            return;
        }
        List<Move> conditions = conditions(closed);
        long number = framer.pulses();
        int nextMove = 0;
        int nextCondition = 0;
        for (Pulse pulse : held) {
            number++;
            if (nextMove == moves.size() || moves.get(nextMove).pulse() != number) {
                framer.clock(pulse.rise(), pulse.sda());
                continue;
            }
            Move move = moves.get(nextMove++);
            boolean meant = nextCondition < conditions.size()
                    && conditions.get(nextCondition).equals(move);
            framer.clock(pulse.rise(), (move.late() && !meant) ? move.rose() : pulse.sda());
            if (meant) {
                nextCondition++;
                framer.condition(move.time(), move.rose(), false);
            }
        }
        held.clear();
        moves.clear();
    }

    /** The moves that were starts or stops. */
    private List<Move> conditions(boolean closed) {
        if (moves.size() == 1 && moves.get(0).gap() >= LEAST_LAWFUL) {
            // So much skew would show in other bits too.
            return moves;
        }
        long total = pulses();
        if (closed && followsWholeBytes(total)) {
            return List.of();
        }
        if (allFollowWholeBytes(total)) {
            return moves;
        }
        if (moves.size() == 1) {
            long after = total - moves.get(0).pulse();
            return closed && (moves.get(0).rose() ? after <= 1 : followsWholeBytes(after)) ? moves : List.of();
        }
        // The lines are skewed, and a repeated start may hide among the moves.
        return moves.stream()
                .filter(move -> closed && !move.rose())
                .filter(move -> followsWholeBytes(move.pulse()) && followsWholeBytes(total - move.pulse()))
                .max(Comparator.comparingLong(Move::gap))
                .stream()
                .toList();
    }

    /** Whether each move is just where a start or stop belongs; skew would show elsewhere too. */
    private boolean allFollowWholeBytes(long total) {
        long start = 0;
        for (Move move : moves) {
            if (!followsWholeBytes(move.pulse() - start) || (move.rose() && total - move.pulse() > 1)) {
                return false;
            }
            start = move.pulse();
        }
        return true;
    }

    private static boolean followsWholeBytes(long pulse) {
        return pulse > 1 && pulse % PULSES_PER_BYTE == 1;
    }
}
