package dev.busbench.verdict.internal;

import dev.busbench.input.Names;
import java.util.Collection;

/**
 * Something that happened in a test, a run or a capture. Its kind and its count decide the verdict, and its texts never do.
 *
 * @param subject the rule, measurement or test that it is about; may be empty
 * @param detail what to tell the user; of several things, the first
 */
public record Fact(Kind kind, long count, String subject, String detail) {

    /** The names of the kinds that say what was not judged are stored in records. */
    public enum Kind {
        /** A signal or an operator stopped the run. */
        ABORTED,
        BENCH_ERROR,
        /** The test's own code threw something that is no assertion. */
        TEST_CRASHED,
        RULE_FAILED,
        /** A measurement, an assertion, a comparison with a baseline, or a whole test of the run. */
        CHECK_FAILED,
        /** A rule, a measurement or a whole test could be neither passed nor failed. */
        UNDECIDED,
        /** A line was at an unknown level for a while. The rules are judged on each side of that. */
        GAP,
        /** The bench lost edges, and cannot say where. */
        EDGES_LOST,
        /** The harness acted later than its bench allows. */
        HARNESS_LATE,
        /** The bench or its simulator cannot show something that the firmware or the test uses. */
        BENCH_LIMIT,
        /** Transactions, console matches, measurements and timings. */
        OBSERVED,
        REPLIES_OWED,
        /** Those of the owed replies that came, in time or not. */
        REPLIES_GIVEN,
        /** Every test of one of the run's profiles was skipped. */
        PROFILE_UNTESTED,
        RULE_NOT_OBSERVED,
        /** Exchanges that the capture's start, its end or a gap cuts. */
        CUT,
        /** Whole frames that no rule judged. */
        LEFT_OUT,
        /** The same, while a test disturbed the bus on purpose. */
        PROVOKED,
        /** Replies that the master did not wait for, or that were late by less than the port's latency. */
        DOUBTFUL_REPLY,
        /** Requests to addresses that the parameters do not list, which nothing answered. */
        UNLISTED_ADDRESS,
        /** Start-ups of the board in which a line was active. */
        START_UP,
        /** The options left out a class of the user's own, or a board's acceptance suite. */
        NOT_CHOSEN,
        /** A test was skipped, and its record is too old to say which of the next four that was. */
        SKIPPED,
        /** A test does not apply to this device. */
        NOT_APPLICABLE,
        /** A test could not run, for want of a line, a console, a map or an operator. */
        NOT_RUN,
        /** The same, of an acceptance test or a user's own. */
        REQUIRED_NOT_RUN,
        /** The same, of one that the bench file waives. */
        WAIVED,
        /** A test was not run, because the run had stopped at an earlier one that did not pass. */
        NOT_REACHED;

        /** Whether it counts exchanges or frames that were not judged. */
        public boolean isAboutTraffic() {
            return this == CUT
                    || this == LEFT_OUT
                    || this == PROVOKED
                    || this == DOUBTFUL_REPLY
                    || this == UNLISTED_ADDRESS
                    || this == START_UP;
        }

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** One thing that has no subject. */
    public static Fact of(Kind kind, String detail) {
        return new Fact(kind, 1, "", detail);
    }

    /** A bare number. */
    public static Fact counted(Kind kind, long count) {
        return new Fact(kind, count, "", "");
    }

    /** The sum of the counts of one kind. */
    public static long total(Collection<Fact> facts, Kind kind) {
        return facts.stream()
                .filter(fact -> fact.kind == kind)
                .mapToLong(Fact::count)
                .sum();
    }

    /** This and a later fact of the same kind, as one. */
    public Fact plus(Fact later) {
        return new Fact(kind, count + later.count, subject, detail);
    }
}
