package dev.busbench.rule;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Where a monitor accounts for the replies that were owed, and for what it could not judge. */
@API(status = API.Status.INTERNAL)
public final class CoverageLog {
    /** Only the frames of a start-up are asked for, and those come first in its trial. */
    private static final int MOST_CHECKED = 200_000;

    private final Judging judging;
    private final Map<Omission.Kind, Omission> omissions = new EnumMap<>(Omission.Kind.class);

    /** When each of the harness's messages ended, by when it began. */
    private final NavigableMap<Long, Long> ownMessages = new TreeMap<>();

    private final NavigableMap<Long, Long> checkedFrames = new TreeMap<>();

    CoverageLog(Judging judging) {
        this.judging = judging;
    }

    /** That of one judging. */
    public static CoverageLog of(Judging judging) {
        return judging.coverage();
    }

    /** Whether the harness is the master, so that the trace opens between two exchanges. */
    public boolean isHarnessMaster() {
        return judging.isLive() && judging.dut() == Side.SLAVES;
    }

    /** Whether the master's rules count, so that a request that cannot be read is a violation. */
    public boolean isMasterJudged() {
        return judging.dut() != Side.SLAVES;
    }

    /** Whether the slaves' rules count. */
    public boolean areSlavesJudged() {
        return judging.dut() != Side.MASTER;
    }

    /** The capture shows only a part of an exchange. */
    public void cut(long at, String line) {
        omit(Omission.Kind.CUT, at, line, () -> "the capture shows only a part of this exchange");
    }

    /** A whole frame was not judged. That is no loss while the harness disturbs the bus on purpose. */
    public void leftOut(long at, String line, Supplier<String> why) {
        omit(judging.isProvoked(at) ? Omission.Kind.PROVOKED : Omission.Kind.LEFT_OUT, at, line, why);
    }

    /** A capture holds traffic for an address that the parameters do not list. On a bench, that is the test's choice. */
    public void unlisted(long at, String line, Supplier<String> what) {
        if (!judging.isLive()) {
            omit(Omission.Kind.UNLISTED_ADDRESS, at, line, what);
        }
    }

    /** Whether the harness is the slaves, so that {@link #checked} is wanted. */
    public boolean isHarnessSlaves() {
        return judging.isLive() && judging.dut() == Side.MASTER;
    }

    /** The checksum of a frame between these times holds, so it is no noise of a start-up. */
    public void checked(long start, long end) {
        if (checkedFrames.size() < MOST_CHECKED) {
            checkedFrames.put(start, end);
        }
    }

    NavigableMap<Long, Long> checkedFrames() {
        return checkedFrames;
    }

    void sent(OwnMessage message) {
        ownMessages.put(message.start(), message.end());
    }

    /** Whether the harness is the master through a port, and was not sending at some time after its first message. */
    public boolean wasHarnessSilent(long at, String line) {
        Map.Entry<Long, Long> latest = ownMessages.isEmpty() ? null : ownMessages.floorEntry(at);
        return latest != null && at >= latest.getValue() && isHarnessMaster() && judging.isRebuilt(line);
    }

    /** A valid request came from neither the harness nor a slave. */
    public void foreign(long at, String line, Supplier<String> what) {
        omit(
                Omission.Kind.FOREIGN,
                at,
                line,
                () -> line + " carried a request that the harness did not send (" + what.get()
                        + "); take the other master off the bus");
    }

    /** A line carried something while the board started. */
    void startUp(long at, String line) {
        omit(Omission.Kind.START_UP, at, line, () -> line + " was active while the board started");
    }

    /** A request called for a reply, under a rule of the slaves. */
    public void owed(Rule rule, long at, boolean wasGiven) {
        judging.findings(rule).owed(at, wasGiven);
    }

    /** A reply that was owed can be neither passed nor failed. */
    public void doubt(Rule rule, long at, String line, Supplier<String> why) {
        judging.findings(rule).doubtReply(at, line, why);
    }

    /** The account, with the replies that were owed under the rules that are judged. */
    Coverage coverage(Collection<Findings> judged) {
        Map<Omission.Kind, Omission> all = new EnumMap<>(omissions);
        judged.stream()
                .flatMap(findings -> findings.doubtfulReplies().stream())
                .forEach(doubts -> all.merge(doubts.kind(), doubts, CoverageLog::join));
        return new Coverage(
                judged.stream().mapToLong(Findings::repliesOwed).sum(),
                judged.stream().mapToLong(Findings::repliesGiven).sum(),
                List.copyOf(all.values()));
    }

    private void omit(Omission.Kind kind, long at, String line, Supplier<String> why) {
        Omission before = omissions.get(kind);
        omissions.put(
                kind,
                before == null
                        ? new Omission(kind, 1, new Violation(at, line, "", why.get()))
                        : new Omission(kind, before.count() + 1, before.first()));
    }

    private static Omission join(Omission one, Omission other) {
        return new Omission(
                one.kind(),
                one.count() + other.count(),
                one.first().at() <= other.first().at() ? one.first() : other.first());
    }
}
