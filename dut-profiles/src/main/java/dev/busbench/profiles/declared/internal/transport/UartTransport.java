package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.bench.Clock;
import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.decode.UartFormat;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.profiles.internal.CharacterFormat;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Characters, on a wire for each side or on one that both share. */
final class UartTransport implements Transport {
    private static final String ONLY = "only";
    private static final Pattern CHARACTERS = Pattern.compile("(?i)(.*?)\\s*char(acter)?s?");
    private static final Rule MASTER_CHARACTERS = characters("request", Side.MASTER);
    private static final Rule SLAVE_CHARACTERS = characters("reply", Side.SLAVES);
    private static final Rule SHARED_CHARACTERS = characters("bus", Side.BOTH);

    private static final Rule MESSAGE_CHARACTERS = characters("message", Side.SLAVES);

    private final boolean hasRequests;
    private final Rule slaveRule;
    private final FileValue<Side> captured;
    private final String masterLine;
    private final String slaveLine;
    private final FileValue<UartFormat> format;
    private final FileValue<Double> tolerance;
    private final FileValue<ToLongFunction<UartFormat>> gap;
    private final Level idle;

    UartTransport(Yaml section, FileParameters parameters, FrameCatalog catalog) {
        Fields keys = section.fields(
                "bus", "master", "slaves", "baud", "bits", "parity", "stop", "invert", "tolerance", "gap");
        hasRequests = !catalog.requests().isEmpty();
        slaveRule =
                catalog.pairings().isEmpty() && !catalog.messages().isEmpty() ? MESSAGE_CHARACTERS : SLAVE_CHARACTERS;
        if (keys.has("bus") && (keys.has("master") || keys.has("slaves"))) {
            throw keys.get("bus").error("give either one wire as 'bus', or two as 'master' and 'slaves'");
        }
        Optional<String> bus = keys.find("bus").map(name -> name.as(FileSyntax::wire));
        slaveLine = bus.orElseGet(() -> keys.get("slaves", "RX", FileSyntax::wire));
        masterLine = hasRequests ? bus.orElseGet(() -> keys.get("master", "TX", FileSyntax::wire)) : slaveLine;
        if (hasRequests && masterLine.equals(slaveLine) && !catalog.messages().isEmpty()) {
            throw section.error(
                    "requests and messages would collide on one wire; give 'master' and 'slaves' a line each");
        }
        captured = senders().size() < 2 || parameters.declares(ONLY)
                ? any -> Side.BOTH
                : parameters.setting(keys, ONLY, "both", "the one line of a capture that lacks the other", this::side);
        FileValue<Integer> bits = keys.has("bits")
                ? parameters.setting(keys, "bits", "8", "data bits", text -> Values.integer(text, 7, Byte.SIZE))
                : any -> Byte.SIZE;
        FileValue<Double> baud = parameters.setting(keys, "baud", "9600", "the bit rate", UartTransport::baud);
        FileValue<UartFormat.Parity> parity = parameters.setting(
                keys,
                "parity",
                "none",
                "none, even, odd, mark or space",
                Setting.choice("parity", UartFormat.Parity.NONE, "").parser());
        FileValue<Integer> stop =
                parameters.setting(keys, "stop", "1", "stop bits", text -> Values.integer(text, 1, 2));
        FileValue<Boolean> invert =
                parameters.setting(keys, "invert", "false", "whether the lines idle low", Values::flag);
        format = chosen ->
                new UartFormat(baud.in(chosen), bits.in(chosen), parity.in(chosen), stop.in(chosen), invert.in(chosen));
        tolerance = parameters.setting(keys, "tolerance", "3%", "how far the bit rate may be off", Values::percent);
        gap = parameters.setting(keys, "gap", "3.5 chars", "the silence that ends a frame", UartTransport::silence);
        idle = Level.of(!invert.in(parameters.defaults()));
    }

    private Side side(String typed) {
        return Names.<Side>find(
                "line",
                typed,
                List.of(Side.BOTH, Side.MASTER, Side.SLAVES),
                side -> side == Side.BOTH ? "both" : line(side));
    }

    @Override
    public Side captured(Settings settings) {
        return hasRequests ? captured.in(settings) : Side.SLAVES;
    }

    @Override
    public List<Line> lines() {
        return lines(senders(), idle);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return lines(senders(settings), Level.of(!format.in(settings).invert()));
    }

    private List<Line> lines(List<Side> sides, Level pull) {
        return sides.stream()
                .map(side -> Line.of(line(side), side, side == Side.BOTH ? "requests and replies" : "from the " + side)
                        .pulled(pull))
                .toList();
    }

    @Override
    public String line(Side sender) {
        return sender == Side.MASTER ? masterLine : slaveLine;
    }

    @Override
    public List<Fault> faults() {
        return hasRequests ? List.of(offRate(Side.MASTER), offRate(Side.SLAVES)) : List.of(offRate(Side.SLAVES));
    }

    @Override
    public long byteTime(Settings settings) {
        return format.in(settings).characterTime();
    }

    @Override
    public long gap(Settings settings) {
        return gap.in(settings).applyAsLong(format.in(settings));
    }

    @Override
    public EdgeSink decoder(Judging judging, Listener listener) {
        UartFormat own = format.in(judging.settings());
        double slack = tolerance.in(judging.settings());
        UartBytes decoder = new UartBytes(listener);
        for (Side side : senders(judging.settings())) {
            decoder.add(
                    judging, side, line(side), own, new CharacterFormat(judging, rule(side), line(side), own, slack));
        }
        return decoder;
    }

    @Override
    public ByteLink open(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        if (hasRequests && captured.in(settings) != Side.BOTH) {
            throw new NotWiredException("the parameter only is for captures; a bench needs both lines");
        }
        UartFormat own = format.in(settings);
        if (offRate(side).equals(fault)) {
            own = own.withBaud(own.baud() * (1 + (tolerance.in(settings) + 1) / 100));
        }
        UartPort port = wiring.uart(side == Side.MASTER ? slaveLine : masterLine, line(side), own);
        return new UartLink(port, wiring.clock(), Math.round((own.stop() - 0.5) * own.bitTime()));
    }

    private List<Side> senders(Settings settings) {
        return captured(settings) == Side.BOTH ? senders() : List.of(captured(settings));
    }

    private List<Side> senders() {
        if (!hasRequests) {
            return List.of(Side.SLAVES);
        }
        return masterLine.equals(slaveLine) ? List.of(Side.BOTH) : List.of(Side.MASTER, Side.SLAVES);
    }

    private Fault offRate(Side side) {
        return Fault.of(
                side == Side.MASTER
                        ? "requests-off-rate"
                        : slaveRule.equals(SLAVE_CHARACTERS) ? "replies-off-rate" : "messages-off-rate",
                side,
                "the bit rate is too high",
                rule(senders().contains(side) ? side : Side.BOTH));
    }

    private Rule rule(Side sender) {
        return switch (sender) {
            case MASTER -> MASTER_CHARACTERS;
            case SLAVES -> slaveRule;
            case BOTH -> SHARED_CHARACTERS;
        };
    }

    private static Rule characters(String what, Side side) {
        return Rule.of(what + "-characters", side, "characters have the right rate, parity and stop bits")
                .bitLevel();
    }

    private static double baud(String text) {
        double baud = Values.frequency(text);
        if (baud < 10 || baud > 50e6) {
            throw new InputException(Names.quote(text) + " is not a rate from 10 baud to 50 Mbaud");
        }
        return baud;
    }

    private static ToLongFunction<UartFormat> silence(String text) {
        Matcher characters = CHARACTERS.matcher(text.strip());
        boolean counted = characters.matches();
        double amount = counted ? FileSyntax.number(characters.group(1)).doubleValue() : (double) Values.duration(text);
        if (amount <= 0 || (counted && amount > 1e6)) {
            throw new InputException(Names.quote(text) + " is not a silence such as 2ms or 3.5 chars");
        }
        return own -> Math.round(counted ? amount * own.characterTime() : amount);
    }

    /** A port tells of a character in the middle of its stop bit; a model must not act before the {@code rest} is over. */
    private record UartLink(UartPort port, Clock clock, long rest) implements ByteLink {
        @Override
        public void send(int[] frame, int replySize, Runnable done) {
            port.send(frame, done);
        }

        @Override
        public void onReceive(ByteLink.Listener listener) {
            port.onReceive((value, isSound) -> {
                listener.arriving();
                clock.after(rest, () -> listener.received(value, isSound));
            });
        }

        @Override
        public long latency() {
            return port.latency();
        }
    }
}
