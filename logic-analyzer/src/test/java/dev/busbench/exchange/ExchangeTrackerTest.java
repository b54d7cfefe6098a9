package dev.busbench.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.input.Names;
import dev.busbench.rule.Coverage;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Omission;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each row is traffic in the words of {@link ScriptedBus}, how it is paired, and the account: failed rules, omissions with
 * their first times, and the replies given of those owed.
 */
class ExchangeTrackerTest {
    private static final Channel EXACT = Channel.exact("BUS");

    private static String account(Judgement judgement) {
        Coverage coverage = judgement.coverage();
        return Stream.of(
                        judgement.with(Verdict.FAIL).stream()
                                .map(rule -> rule.rule().id()
                                        + count(rule.failures(), rule.first().orElseThrow())),
                        coverage.omissions().stream()
                                .map(omission -> Names.of(omission.kind()) + count(omission.count(), omission.first())),
                        Stream.of(coverage.repliesGiven() + "/" + coverage.repliesOwed()))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
    }

    private static String count(long count, Violation first) {
        return (count > 1 ? "*" + count : "") + "@" + first.at();
    }

    private static Judgement judge(ScriptedBus bus, String script) {
        Channel line = script.contains("port")
                ? new Channel("BUS", 500, true)
                : script.contains("sampled") ? new Channel("BUS", 5) : EXACT;
        return bus.judge(
                judge -> script.contains("live")
                        ? judge.live().dut(Side.SLAVES)
                        : script.contains("master") ? judge.dut(Side.MASTER) : judge,
                line);
    }

    private static ScriptedBus bus(String script) {
        return new ScriptedBus(
                script,
                script.contains("slot")
                        ? ReplyRules.Timing.SLOT
                        : script.contains("unbounded") ? ReplyRules.Timing.UNBOUNDED : ReplyRules.Timing.DEADLINE);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "exchanges.txt", delimiter = '|')
    void everyFrameIsAccountedFor(String script, String paired, String account) {
        ScriptedBus bus = bus(script);
        Judgement judgement = judge(bus, script);
        assertThat(String.join(" ", bus.heard) + " | " + account(judgement))
                .isEqualTo(Objects.toString(paired, "") + " | " + account);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "messages.txt", delimiter = '|')
    void aMessageSaysWhatWasSeenAndWhatWasDue(String script, String message) {
        Judgement judgement = judge(bus(script), script);
        assertThat(judgement
                        .firstViolation()
                        .or(() -> judgement.coverage().omissions().stream()
                                .min(Comparator.comparing(omission -> omission.kind() == Omission.Kind.CUT))
                                .map(Omission::first)))
                .map(Violation::message)
                .hasValue(message);
    }

    @ParameterizedTest
    @CsvSource({
        "Q0a@0 end@111, quiet, 1",
        "Q0a@0 end@110, quiet, 0",
        "Q0a@0 Q0a@50 end@200, quiet, 1",
        "Q7a@0 end@200, addressed, 1"
    })
    void silencePassesOnlyOnceItsWindowHasClosed(String script, String rule, long checked) {
        assertThat(judge(bus(script), script).rules())
                .filteredOn(result -> result.rule().id().equals(rule))
                .singleElement()
                .satisfies(result -> assertThat(result.checked()).isEqualTo(checked));
    }

    @Test
    void aReplyThatIsLateByLessThanThePortsLatencyIsRecordedWithItsRealTime() {
        String script = "port Q1a@0 R1a@50 Q1a@1000 R1a@1310 end@2000";
        Judgement judgement = judge(bus(script), script);
        assertThat(judgement.timings()).singleElement().satisfies(timing -> {
            assertThat(timing.name()).isEqualTo("reply latency");
            assertThat(timing.max()).isEqualTo(300);
            assertThat(timing.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        });
        assertThat(judgement.of(ScriptedBus.ANSWERS).verdict()).isEqualTo(Verdict.PASS);
        assertThat(judgement.of(ScriptedBus.ANSWERS).doubts()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"40, 300, 7, INCONCLUSIVE", "40, 300, 8, FAIL", "200, 300, 8, INCONCLUSIVE", "40, 90, 8, PASS"})
    void aDeviceThatIsSteadilySlowerThanThePortCanExplainFails(long quickest, long steady, int times, Verdict verdict) {
        String script = "port Q2a@0 R2a@" + (10 + quickest)
                + IntStream.rangeClosed(1, times)
                        .mapToObj(i -> " Q1a@" + 1000 * i + " R1a@" + (1000 * i + 10 + steady))
                        .collect(Collectors.joining())
                + " end@20000";
        Judgement judgement = judge(bus(script), script);
        assertThat(judgement.of(ScriptedBus.ANSWERS).verdict()).isEqualTo(verdict);
        assertThat(judgement.timings().get(0).verdict()).isEqualTo(steady > 100 ? Verdict.INCONCLUSIVE : Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "300 300 300 300 300 300 300 40 300, INCONCLUSIVE, device 1 answered after 300 ns;",
        "40 300 300 300 250 300 300 300 300, FAIL, device 1 answered 8 times in a row after 250 ns or more"
    })
    void oneReplyInTimeEndsARunOfSlowOnes(String latencies, Verdict verdict, String message) {
        String[] took = latencies.split(" ");
        String script = IntStream.range(0, took.length)
                .mapToObj(i -> "Q1a@" + 1000 * i + " R1a@" + (1000 * i + 10 + Long.parseLong(took[i])))
                .collect(Collectors.joining(" ", "port ", " end@20000"));
        RuleResult result = judge(bus(script), script).of(ScriptedBus.ANSWERS);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.first().orElseThrow().message()).startsWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q1a@0 R1a@20 R1a@40 end@200", "Q1a@0 R9a@20 R1x@40 end@200"})
    void aFrameInNoExchangeIsPlacedBetweenTransactions(String script) {
        assertThat(judge(bus(script), script).firstViolation())
                .map(Violation::where)
                .hasValue("after transaction 1");
    }

    @ParameterizedTest
    @CsvSource({"310, false", "311, true"})
    void aRepeatThatTheCaptureCutsIsNotKnownToHaveFailed(long end, boolean hasFailed) {
        String script = "retries Q1a@0 Q1a@200 end@" + end;
        ScriptedBus bus = bus(script);
        judge(bus, script);
        assertThat(bus.retries().hasFailed()).isEqualTo(hasFailed);
    }

    @ParameterizedTest
    @CsvSource({"32, true", "33, false"})
    void atMost32FramesAreHeldToFindWhoseTurnItWas(int frames, boolean areHeld) {
        String script =
                IntStream.range(0, frames).mapToObj(i -> "E1a@" + 20 * i).collect(Collectors.joining(" "));
        ScriptedBus bus = bus(script);
        judge(bus, script);
        assertThat(bus.heard.isEmpty()).isEqualTo(areHeld);
    }

    @ParameterizedTest
    @ValueSource(strings = {"R1a", "E1a"})
    void framesAreHandedOnAsTheyComeSoThatMemoryIsBounded(String word) {
        String script =
                IntStream.range(0, 1000).mapToObj(i -> word + "@" + 20 * i).collect(Collectors.joining(" "));
        ScriptedBus bus = bus(script);
        judge(bus, script);
        assertThat(String.join("", bus.heard)
                        .chars()
                        .filter(letter -> letter == 'a')
                        .count())
                .isBetween(930L, 999L);
    }
}
