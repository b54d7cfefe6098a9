package dev.busbench.profiles.declared.internal.dbc;

import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A message while the statements that add to it are still being read. */
final class MessageDraft {
    private static final int MOST_BYTES = 64;
    private static final int DEEPEST = 16;
    private static final Pattern ROLE = Pattern.compile("(?:m(\\d{1,18}))?([Mm])?");
    private static final Pattern ORDER = Pattern.compile("[01][+-]");
    final List<String> senders = new ArrayList<>();
    final Map<String, Signal> signals = new LinkedHashMap<>();
    final Map<String, DbcAttributes.Value> attributes = new HashMap<>();
    final DbcMessage.Id id;
    final String name;
    private final int length;
    private final List<String> flaws = new ArrayList<>();

    /** A signal in the same state. */
    static final class Signal {
        final Map<BigDecimal, String> names = new HashMap<>();
        final Map<String, DbcAttributes.Value> attributes = new HashMap<>();
        final List<DbcSignal.Span> selected = new ArrayList<>();
        final DbcStatement place;
        final SignalBits bits;
        final DbcSignal.Scale scale;
        DbcSignal.Type type = DbcSignal.Type.UNSIGNED;
        boolean isMultiplexer;

        @Nullable
        String multiplexer;

        Signal(DbcStatement place, SignalBits bits, DbcSignal.Scale scale) {
            this.place = place;
            this.bits = bits;
            this.scale = scale;
        }
    }

    /** Reads the rest of a BO_. */
    MessageDraft(DbcMessage.Id id, DbcStatement statement) {
        this.id = id;
        name = statement.word("the message's name");
        statement.expect(":");
        length = (int) statement.whole("its length in bytes", 0, 0xFFFF);
        senders.addAll(statement.names());
        if (length > MOST_BYTES) {
            flaw(
                    statement,
                    name + " has " + length + " bytes, and a frame at most 64; transport protocols are not read");
        }
    }

    void flaw(DbcStatement place, String cause) {
        flaws.add(String.valueOf(place.error(cause).getMessage()));
    }

    /** Reads an SG_. */
    void signal(DbcStatement statement) {
        String own = statement.word("the signal's name");
        boolean isPlain = statement.skip(":");
        Matcher role = ROLE.matcher(isPlain ? "" : statement.word("':'"));
        if (!role.matches() || (!isPlain && !statement.skip(":"))) {
            throw statement.error(
                    "SG_: expected ':' after the name, or a multiplexing mark such as M or m3 and then ':'");
        }
        int start = (int) statement.whole("the start bit", 0, 0xFFFFF);
        statement.expect("|");
        int size = (int) statement.whole("the size in bits", 0, 0xFFFFF);
        statement.expect("@");
        String order = statement.word("the byte order and sign, such as 1+");
        if (!ORDER.matcher(order).matches()) {
            throw statement.error("SG_: " + Names.quote(order) + " is not a byte order and sign: 0+, 0-, 1+ or 1-");
        }
        Signal signal = new Signal(statement, new SignalBits(start, size, order.charAt(0) == '1'), scale(statement));
        statement.names();
        signal.type = order.charAt(1) == '-' ? DbcSignal.Type.SIGNED : DbcSignal.Type.UNSIGNED;
        signal.isMultiplexer = role.group(2) != null;
        if (role.group(1) != null) {
            long value = Long.parseLong(role.group(1));
            signal.selected.add(new DbcSignal.Span(value, value));
        }
        if (signals.put(own, signal) != null) {
            flaw(statement, name + " has two signals called " + own);
        }
        if (size < 1 || size > Long.SIZE) {
            flaw(statement, own + " has " + size + " bits; a signal has 1 to 64");
        } else if (!signal.bits.fits(length)) {
            flaw(statement, own + " does not fit in the " + length + " bytes of " + name);
        }
        if (signal.scale.min().compareTo(signal.scale.max()) > 0) {
            flaw(statement, "the minimum of " + own + " is above its maximum");
        }
    }

    private static DbcSignal.Scale scale(DbcStatement statement) {
        statement.expect("(");
        BigDecimal factor = statement.number("the factor");
        statement.expect(",");
        BigDecimal offset = statement.number("the offset");
        statement.expect(")");
        statement.expect("[");
        BigDecimal min = statement.number("the minimum");
        statement.expect("|");
        BigDecimal max = statement.number("the maximum");
        statement.expect("]");
        return new DbcSignal.Scale(factor, offset, min, max, statement.quoted("the unit"));
    }

    DbcMessage build(DbcAttributes definitions) {
        List<String> tops = signals.entrySet().stream()
                .filter(own ->
                        own.getValue().isMultiplexer && own.getValue().selected.isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        signals.values().stream()
                .filter(own -> own.multiplexer == null && !own.selected.isEmpty() && tops.size() == 1)
                .forEach(own -> own.multiplexer = tops.get(0));
        Map<String, DbcSignal> built = new LinkedHashMap<>();
        signals.forEach((own, signal) -> {
            checkMultiplexers(own, signal);
            DbcSignal.Selector selector = signal.multiplexer == null
                    ? null
                    : new DbcSignal.Selector(signal.multiplexer, List.copyOf(signal.selected));
            built.put(
                    own,
                    new DbcSignal(own, signal.bits, signal.type, signal.scale, Map.copyOf(signal.names), selector));
        });
        boolean hasEventSignal = signals.values().stream()
                .map(own -> definitions
                        .text(DbcAttributes.SIGNAL_SEND_TYPE, own.attributes)
                        .toLowerCase(Locale.ROOT))
                .anyMatch(type -> Stream.of("onwrite", "onchange", "ifactive", "event", "spontan")
                        .anyMatch(type::contains));
        return new DbcMessage(
                id,
                name,
                length,
                List.copyOf(senders),
                flaws.isEmpty() ? Collections.unmodifiableMap(built) : Map.of(),
                definitions.cycle(attributes),
                definitions.text(DbcAttributes.SEND_TYPE, attributes),
                hasEventSignal,
                flaws.stream().findFirst());
    }

    private void checkMultiplexers(String own, Signal signal) {
        Signal link = signal;
        for (int depth = 0; !link.selected.isEmpty(); depth++) {
            link = signals.get(link.multiplexer);
            if (link == null || depth == DEEPEST) {
                flaw(
                        signal.place,
                        link == null
                                ? own
                                        + " is multiplexed, but neither one signal marked M nor an SG_MUL_VAL_ says by which"
                                : "the multiplexers of " + own + " form a circle, or are more than " + DEEPEST
                                        + " deep");
                return;
            }
        }
    }
}
