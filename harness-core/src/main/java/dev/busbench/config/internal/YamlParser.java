package dev.busbench.config.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.internal.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Turns a file into YAML nodes, and the parser's errors into messages with a line. */
final class YamlParser {
    /** Stands for a byte that is not UTF-8. */
    static final char UNREADABLE = '\ufffd';

    private static final String COMMON_SIGNS = "°±µ\u00a0";
    private static final int LARGEST = 1 << 20;

    private YamlParser() {}

    static Yaml parse(Path file) {
        return parse(file, read(file));
    }

    static Yaml parse(Path file, String text) {
        try {
            Node root = new Compose(LoadSettings.builder().build())
                    .composeString(text)
                    .orElseThrow(() -> InputException.at(file, 1, "the file is empty"));
            return new Yaml(file, root, "", lineOf(root));
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            String problem = String.valueOf(e.getProblem());
            throw InputException.at(
                    file,
                    line,
                    problem.contains("TAB")
                            ? "YAML is indented with spaces, not tabs"
                            : "not valid YAML: " + Names.printable(problem));
        } catch (ReaderException e) {
            long line = 1
                    + text.codePoints()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count();
            throw InputException.at(
                    file, line, "the character U+%04X is not allowed in YAML".formatted(e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw InputException.at(file, 1, "not valid YAML: " + Names.printable(String.valueOf(e.getMessage())));
        } catch (StackOverflowError e) {
            throw InputException.at(file, 1, "the values are nested too deeply");
        }
    }

    static int lineOf(Node node) {
        return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }

    private static String read(Path file) {
        try (InputStream in = TextInput.asUtf8(Files.newInputStream(file))) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new InputException(file + ": the file is larger than 1 MiB");
            }
            return decode(bytes).replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /**
     * Nothing in a file says which legacy code page it is in. So a byte that is not UTF-8 becomes {@link #UNREADABLE},
     * which a comment may hold and a value may not; but the signs in 20 °C and 5 µs are the same in the usual pages.
     */
    private static String decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            int at = in.position();
            char sign = (char) (in.get() & 0xFF);
            boolean alone = (at == 0 || bytes[at - 1] >= 0) && (at + 1 == bytes.length || bytes[at + 1] >= 0);
            out.put(alone && COMMON_SIGNS.indexOf(sign) >= 0 ? sign : UNREADABLE);
        }
        return Normalizer.normalize(out.flip(), Normalizer.Form.NFC);
    }
}
