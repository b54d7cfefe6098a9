package dev.busbench.profiles.declared.internal.dbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import dev.busbench.input.internal.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the messages of a DBC file. Statements that say nothing of frames on the wire are passed over. */
public final class DbcParser {
    private static final int MOST_BYTES = 32 << 20;
    private static final long EXTENDED = 0x8000_0000L;
    private static final int ID_BITS = 0x1FFF_FFFF;
    private static final Pattern SPAN = Pattern.compile("(\\d{1,18})-(\\d{1,18})");
    /** Editors keep the signals that belong to no message in one of this name. */
    private static final String NO_MESSAGE = "VECTOR__INDEPENDENT_SIG_MSG";

    private final Map<DbcMessage.Id, MessageDraft> messages = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final DbcAttributes attributes = new DbcAttributes();
    private @Nullable MessageDraft open;

    private DbcParser() {}

    /** The messages of a file, in its order. An {@link InputException} names the file, the line and the cause. */
    public static List<DbcMessage> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(file.toString(), in.readNBytes(MOST_BYTES + 1));
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** The same for a file's content. */
    public static List<DbcMessage> parse(String file, byte[] content) throws IOException {
        if (content.length > MOST_BYTES) {
            throw new InputException(file + ": a DBC file may have at most 32 MiB");
        }
        byte[] bytes = TextInput.asUtf8(content).readAllBytes();
        String text = new String(bytes, UTF_8);
        DbcLexer lexer = new DbcLexer(
                file, text.indexOf('\ufffd') < 0 ? text : new String(bytes, Charset.forName("windows-1252")));
        DbcParser parser = new DbcParser();
        boolean isSymbolList = false;
        for (DbcStatement statement = lexer.next(); statement != null; statement = lexer.next()) {
            // NS_ lists keywords, each alone on its line.
            isSymbolList = statement.keyword().equals("NS_") || (isSymbolList && !statement.hasMore());
            if (!isSymbolList) {
                parser.take(statement);
            }
        }
        if (parser.messages.isEmpty()) {
            throw new InputException(file + ": there is no message (BO_) in it");
        }
        return parser.messages.values().stream()
                .map(draft -> draft.build(parser.attributes))
                .toList();
    }

    private void take(DbcStatement statement) {
        MessageDraft before = open;
        open = null;
        switch (statement.keyword()) {
            case "BO_" -> message(statement);
            case "SG_" -> {
                if (before == null) {
                    throw statement.error("a signal (SG_) must follow its message (BO_)");
                }
                before.signal(statement);
                open = before;
            }
            case "BO_TX_BU_" ->
                find(statement).ifPresent(message -> {
                    statement.expect(":");
                    message.senders.addAll(statement.names());
                });
            case "BA_DEF_" -> attributes.define(statement);
            case "BA_DEF_DEF_" -> attributes.byDefault(statement);
            case "BA_" -> attribute(statement);
            case "VAL_" -> values(statement);
            case "SIG_VALTYPE_" -> find(statement).ifPresent(message -> valueType(message, statement));
            case "SG_MUL_VAL_" -> findSignal(statement).ifPresent(signal -> multiplexing(signal, statement));
            default -> {
                /* Comments, nodes, environment variables and the sections of other tools. */
            }
        }
    }

    /** Some files leave out the flag of an extended identifier. */
    private static DbcMessage.Id id(long number) {
        int value = (int) (number & ID_BITS);
        return new DbcMessage.Id(value, number >= EXTENDED || number > 0x7FF);
    }

    private static long number(DbcStatement statement) {
        return statement.whole("a message's identifier in decimal", 0, 0xFFFF_FFFFL);
    }

    private static boolean isOnWire(long number) {
        return (number & ~EXTENDED) <= ID_BITS;
    }

    private void message(DbcStatement statement) {
        long number = number(statement);
        MessageDraft message = new MessageDraft(id(number), statement);
        open = message;
        if (message.name.equals(NO_MESSAGE)) {
            return;
        }
        if (!isOnWire(number)) {
            throw statement.error("the identifier of " + message.name + " has more than 29 bits");
        }
        MessageDraft other = messages.put(message.id, message);
        if (other != null) {
            throw statement.error(message.name + " has the identifier of " + other.name);
        }
        if (!names.add(message.name)) {
            throw statement.error("there is a message called " + message.name + " already");
        }
    }

    /** Editors leave statements behind about messages and signals that were deleted. */
    private Optional<MessageDraft> find(DbcStatement statement) {
        long number = number(statement);
        return isOnWire(number) ? Optional.ofNullable(messages.get(id(number))) : Optional.empty();
    }

    private Optional<MessageDraft.Signal> findSignal(DbcStatement statement) {
        return find(statement).map(message -> message.signals.get(statement.word("a signal's name")));
    }

    private void attribute(DbcStatement statement) {
        String name = DbcAttributes.name(statement);
        if (name.isEmpty()) {
            return;
        }
        if (statement.skip("SG_")) {
            findSignal(statement).ifPresent(signal -> signal.attributes.put(name, DbcAttributes.Value.read(statement)));
        } else {
            statement.expect("BO_");
            find(statement).ifPresent(message -> message.attributes.put(name, DbcAttributes.Value.read(statement)));
        }
    }

    private void values(DbcStatement statement) {
        // That of an environment variable starts with a name.
        if (statement.isNumber()) {
            findSignal(statement).ifPresent(signal -> {
                while (statement.hasMore() && !statement.skip(";")) {
                    signal.names.put(statement.number("a value").stripTrailingZeros(), statement.quoted("its name"));
                }
            });
        }
    }

    private static void valueType(MessageDraft message, DbcStatement statement) {
        String name = statement.word("a signal's name");
        statement.skip(":");
        long kind = statement.whole("the type", 0, 2);
        MessageDraft.Signal signal = message.signals.get(name);
        if (signal != null && kind > 0) {
            signal.type = DbcSignal.Type.FLOAT;
            if (signal.bits.size() != Float.SIZE * kind) {
                message.flaw(
                        statement,
                        name + " is a float of " + Float.SIZE * kind + " bits, but its size is " + signal.bits.size());
            }
        }
    }

    private static void multiplexing(MessageDraft.Signal signal, DbcStatement statement) {
        String multiplexer = statement.word("the multiplexer's name");
        if (signal.multiplexer == null) {
            signal.selected.clear();
        } else if (!signal.multiplexer.equals(multiplexer)) {
            throw statement.error("a signal can have only one multiplexer, and this one has " + signal.multiplexer);
        }
        signal.multiplexer = multiplexer;
        do {
            Matcher span = SPAN.matcher(statement.word("a range such as 2-5"));
            if (!span.matches()) {
                throw statement.error("SG_MUL_VAL_: expected ranges such as 2-5, 7-7");
            }
            signal.selected.add(new DbcSignal.Span(Long.parseLong(span.group(1)), Long.parseLong(span.group(2))));
        } while (statement.skip(","));
        statement.expect(";");
    }
}
