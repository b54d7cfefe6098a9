package dev.busbench.cli.internal.capture;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.busbench.decode.Word;
import dev.busbench.output.internal.CsvCell;
import dev.busbench.output.internal.Plural;

/** The forms in which {@code decode} prints words. A capture may hold millions, so they only append. */
enum WordFormat {
    TEXT("      start (ms)  kind           value\n", "", "") {
        @Override
        void append(StringBuilder out, Word word) {
            int line = out.length();
            appendMillis(out, word.start());
            out.append("  ").append(word.kind());
            pad(out, line + (word.text().isEmpty() ? VALUE_COLUMN : TEXT_COLUMN));
            out.append(value(word));
            if (needsItsLine(word)) {
                out.append(word.bits() == 0 ? "on " : "  on ").append(word.role());
                if (word.bits() > 0) {
                    out.append(", ").append(Plural.of(word.bits(), "bit"));
                }
            } else if (isCharacter(word)) {
                out.append("  '").append((char) word.value()).append('\'');
            }
            for (String error : word.errors()) {
                out.append("  !").append(error);
            }
            while (out.charAt(out.length() - 1) == ' ') {
                out.setLength(out.length() - 1);
            }
            out.append('\n');
        }
    },
    CSV("start_ns,end_ns,kind,value,errors\n", "", "") {
        @Override
        void append(StringBuilder out, Word word) {
            out.append(word.start()).append(',').append(word.end()).append(',');
            out.append(word.kind()).append(',');
            out.append(word.text().isEmpty() ? word.hex() : CsvCell.text(word.text()))
                    .append(',');
            for (int i = 0; i < word.errors().size(); i++) {
                out.append(i == 0 ? "" : " ").append(word.errors().get(i));
            }
            out.append('\n');
        }
    },
    JSON("{\"format_version\": 1, \"words\": [", ",", "\n]}\n") {
        @Override
        void append(StringBuilder out, Word word) {
            out.append("\n{\"start_ns\": ").append(word.start());
            out.append(", \"end_ns\": ").append(word.end());
            quote(out.append(", \"role\": "), word.role());
            quote(out.append(", \"kind\": "), word.kind());
            quote(out.append(", \"value\": "), value(word));
            out.append(", \"bits\": ").append(word.bits()).append(", \"errors\": [");
            for (int i = 0; i < word.errors().size(); i++) {
                quote(out.append(i == 0 ? "" : ", "), word.errors().get(i));
            }
            out.append("]}");
        }
    };

    private static final int TIME_WIDTH = 16;
    private static final int VALUE_COLUMN = 33;

    /** sigrok's kinds are longer than ours, above all in a stack. */
    private static final int TEXT_COLUMN = 45;

    private static final long NANOS_PER_MILLI = 1_000_000;

    final String header;
    final String separator;
    final String footer;

    WordFormat(String header, String separator, String footer) {
        this.header = header;
        this.separator = separator;
        this.footer = footer;
    }

    abstract void append(StringBuilder out, Word word);

    private static String value(Word word) {
        return word.text().isEmpty() ? word.hex() : word.text();
    }

    private static boolean needsItsLine(Word word) {
        return word.text().isEmpty()
                && (word.kind().equals(Word.PARTIAL)
                        || (word.bits() == 0 && word.kind().equals("break")));
    }

    private static boolean isCharacter(Word word) {
        return word.bits() <= Byte.SIZE
                && word.value() >= ' '
                && word.value() <= '~'
                && !word.kind().startsWith("address");
    }

    private static void appendMillis(StringBuilder out, long nanos) {
        int from = out.length();
        out.append(nanos < 0 ? "-" : "").append(Math.abs(nanos / NANOS_PER_MILLI));
        int point = out.length();
        // The added million keeps the leading zeros, and its 1 makes room for the point.
        out.append(Math.abs(nanos % NANOS_PER_MILLI) + NANOS_PER_MILLI).setCharAt(point, '.');
        out.insert(from, " ".repeat(Math.max(0, from + TIME_WIDTH - out.length())));
    }

    private static void pad(StringBuilder out, int length) {
        do {
            out.append(' ');
        } while (out.length() < length);
    }

    private static void quote(StringBuilder out, String text) {
        JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
        out.append('"');
    }
}
