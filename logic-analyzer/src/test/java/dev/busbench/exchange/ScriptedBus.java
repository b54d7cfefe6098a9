package dev.busbench.exchange;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Protocol;
import dev.busbench.rule.Provocation;
import dev.busbench.rule.Retries;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A toy protocol whose traffic is a line of text, for trying the tracker by itself. Frames last 10 ns, and a reply is due
 * within 100 ns.
 *
 * <p>A word such as {@code Q1a@40} is a frame: its sender, address, contents and start. {@code Q} is a request, {@code R} a
 * reply, and {@code E} could be either. Addresses 1 and 2 are fitted, 0 is a broadcast, 6 need not answer, 7 may be there, 8 is not, and 9 is
 * damage. A reply must echo the contents; {@code +} is a receipt, {@code *} one that may come at any time, {@code n} a refusal, {@code u} unclear, and {@code o} a
 * request that is never repeated. {@code x} breaks a rule even outside an exchange. A reply {@code r} may be a retry.
 */
final class ScriptedBus implements Protocol, Dialect<ScriptedBus.Word>, RetryScheme<ScriptedBus.Word> {
    static final Rule ANSWERS = Rule.of("answers", Side.SLAVES, "");
    static final Rule UNASKED = Rule.of("unasked", Side.SLAVES, "");
    static final Rule ADDRESSED = Rule.of("addressed", Side.SLAVES, "");
    static final Rule QUIET = Rule.of("quiet", Side.SLAVES, "");
    static final Rule FORM = Rule.of("form", Side.SLAVES, "");
    static final Rule RETRY = Rule.of("retry", Side.MASTER, "");

    /** What the dialect was told, in order. */
    final List<String> heard = new ArrayList<>();

    private final String script;
    private final ReplyRules.Timing timing;
    private Judging judging;
    private Retries retries;
    private Word latest;

    record Word(int address, String contents, long start) implements BusFrame {
        @Override
        public long end() {
            return start + 10;
        }

        @Override
        public String toString() {
            return address + contents;
        }
    }

    ScriptedBus(String script, ReplyRules.Timing timing) {
        this.script = script;
        this.timing = timing;
    }

    Judgement judge(UnaryOperator<Judge> options, Channel line) {
        TraceRecorder recorder = new TraceRecorder(List.of(line));
        recorder.change(0, 0, Level.HIGH);
        if (script.startsWith("provoked")) {
            recorder.note(0, new Provocation("noise", Set.of(ANSWERS), true));
        }
        return options.apply(Judge.of(this)).judge(recorder.traceUntil(1));
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        this.judging = judging;
        Dialect<Word> dialect = script.contains("plain") ? new PlainDialect<>(this) : this;
        ExchangeTracker<Word> tracker = new ExchangeTracker<>(
                judging, dialect, new ReplyRules("BUS", ANSWERS, UNASKED, ADDRESSED, timing, 100, "").withHint("!"));
        retries = new Retries(judging, RETRY, RETRY, "BUS", 1);
        if (script.contains("retries")) {
            tracker.countRetries(this);
        }
        tracker.begin(0);
        return new EdgeSink() {
            @Override
            public void change(long time, int channel, Level level) {}

            @Override
            public void end(long time) {
                Stream.of(script.split(" +")).filter(word -> word.contains("@")).forEach(word -> play(tracker, word));
            }
        };
    }

    private void play(ExchangeTracker<Word> tracker, String word) {
        String what = word.split("@")[0];
        long at = Long.parseLong(word.split("@")[1]);
        switch (what) {
            case "end" -> tracker.end(at, at);
            case "torn" -> tracker.end(at, at + 5);
            case "noise" -> tracker.lose(at, at + 10);
            case "skip" -> tracker.passedOver(at, at + 10, 4, 4);
            case "acked" -> tracker.addClocked(new Word(1, "a", at), new Word(1, "a", at + 10), at + 20);
            case "unacked" -> tracker.addClocked(new Word(1, "a", at), null, at + 20);
            case "awaits" -> heard.add("awaits " + tracker.awaits(at));
            default ->
                tracker.add(
                        new Word(what.charAt(1) - '0', what.substring(2), at),
                        List.of(Side.MASTER, Side.SLAVES, Side.BOTH).get("QRE".indexOf(what.charAt(0))));
        }
    }

    @Override
    public Expectation expects(Word request) {
        return switch (request.address()) {
            case 0 -> Expectation.silence(QUIET, "hush");
            case 6 -> new Expectation.ReplyOrSilence(6);
            case 7 -> new Expectation.ReplyIfPresent(7);
            case 8 -> Expectation.unlisted(QUIET, "the list");
            case 9 -> Expectation.ANYTHING;
            default -> new Expectation.Reply(request.address());
        };
    }

    @Override
    public String describe(Word word, Side sender) {
        return (sender == Side.MASTER ? "Q" : "R") + word;
    }

    @Override
    public String device(long address) {
        return "device " + address;
    }

    @Override
    public boolean isFromAddressee(Word request, Word reply) {
        return reply.address() == 9 || reply.address() == request.address();
    }

    @Override
    public boolean fits(Word request, Word reply) {
        return request.contents().equals(reply.contents());
    }

    @Override
    public boolean isCopy(Word one, Word other) {
        return one.contents().equals(other.contents());
    }

    @Override
    public boolean isAlike(Word one, Word other) {
        return one.contents().startsWith("c") && other.contents().startsWith("c");
    }

    @Override
    public boolean mayBeRetry(Exchange<Word> exchange) {
        return exchange.last().contents().equals("r");
    }

    @Override
    public boolean follows(List<Word> answers, Word word, boolean isInTime) {
        return word.contents().equals("*") || (word.contents().equals("+") && isInTime);
    }

    @Override
    public boolean hidesTurn(Word word) {
        return word.address() == 9;
    }

    @Override
    public void closed(Exchange<Word> exchange, boolean isAnswered) {
        judging.transaction(exchange.request()::toString);
        heard.add(exchange.request()
                + (isAnswered ? "=" : exchange.isCut() ? "/" : "-")
                + exchange.answers().stream().map(Word::toString).collect(Collectors.joining(",")));
    }

    @Override
    public void unpaired(Word word, boolean isStray) {
        heard.add((isStray ? "!" : "?") + word);
        judging.findings(FORM).check(!word.contents().equals("x"), word.start(), "BUS", () -> "it is malformed");
    }

    @Override
    public Retries retries() {
        return retries;
    }

    @Override
    public Attempt attempt(Exchange<Word> exchange) {
        Word request = exchange.request();
        if (request.address() == 9 || request.contents().equals("o")) {
            return request.address() == 9 ? Attempt.UNKNOWN : Attempt.OTHER;
        }
        if (latest == null) {
            return Attempt.FIRST_SEEN;
        }
        return retries.hasFailed() && latest.toString().equals(request.toString()) ? Attempt.REPEAT : Attempt.FIRST;
    }

    @Override
    public Answer answer(Word request, Word reply) {
        return switch (reply.contents()) {
            case "n" -> Answer.REFUSED;
            case "u" -> Answer.UNCLEAR;
            default -> RetryScheme.super.answer(request, reply);
        };
    }

    @Override
    public void counted(Exchange<Word> exchange) {
        latest = exchange.request();
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String summary() {
        return name();
    }

    @Override
    public List<Setting<?>> parameters() {
        return List.of();
    }

    @Override
    public List<Line> lines(Settings settings) {
        return List.of(Line.of("BUS", Side.BOTH, "the bus"));
    }

    @Override
    public List<Rule> rules() {
        return List.of(ANSWERS, UNASKED, ADDRESSED, QUIET, FORM, RETRY);
    }
}
