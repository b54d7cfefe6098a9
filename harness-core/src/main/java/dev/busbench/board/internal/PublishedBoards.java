package dev.busbench.board.internal;

import dev.busbench.rule.Side;
import java.util.Optional;

/** A profile whose description says which chip plays a side, and on which pins. */
public interface PublishedBoards {
    /** The board of one side, if there is one. */
    Optional<Board> board(Side side);
}
