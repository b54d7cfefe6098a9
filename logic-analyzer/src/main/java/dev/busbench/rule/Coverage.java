package dev.busbench.rule;

import java.util.List;

/**
 * How much of a trace the rules could judge. Replies are counted only if the slaves are judged.
 *
 * @param repliesOwed the requests that called for a reply
 * @param repliesGiven those of them that got one, in time or not
 * @param omissions at most one of each kind
 */
public record Coverage(long repliesOwed, long repliesGiven, List<Omission> omissions) {
    /** No reply was owed, and nothing was left out. */
    public static final Coverage FULL = new Coverage(0, 0, List.of());
}
