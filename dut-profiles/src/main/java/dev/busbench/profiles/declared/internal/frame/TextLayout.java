package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A line of text, without its line end: a start, fields with separators between them, and a checksum in hex. */
final class TextLayout extends Layout {
    private final TextSyntax syntax;
    private final List<TextField> parts;
    private final boolean hasRest;

    private TextLayout(String name, Side sender, TextSyntax syntax, List<TextField> parts) {
        super(name, sender, parts.stream().map(TextField::field).toList());
        this.syntax = syntax;
        this.parts = parts;
        hasRest = parts.get(parts.size() - 1).kind() == TextField.Kind.REST;
    }

    static Layout read(Yaml frame, Side sender, TextSyntax syntax) {
        List<TextField> parts = new ArrayList<>();
        for (Yaml entry : frame.entries()) {
            if (!parts.isEmpty()
                    && (syntax.separator().isEmpty()
                            || parts.get(parts.size() - 1).kind() == TextField.Kind.REST)) {
                throw entry.error(
                        syntax.separator().isEmpty()
                                ? "with no separator a line is one field"
                                : "no field can follow the rest of the line");
            }
            TextField part = TextField.read(entry);
            if (isReserved(syntax, part.prefix() + part.suffix(), false)) {
                throw entry.error("its text has a separator, a start, the checksum's mark or a control code");
            }
            parts.add(part);
        }
        if (parts.isEmpty()) {
            throw frame.error("a line needs at least one field");
        }
        return new TextLayout(FileSyntax.name(frame), sender, syntax, List.copyOf(parts));
    }

    private static boolean isReserved(TextSyntax syntax, String text, boolean isRest) {
        return text.chars().anyMatch(own -> isControl(own) || syntax.starts().indexOf(own) >= 0)
                || (syntax.reservesMark() && text.contains(syntax.mark()))
                || (!isRest && !syntax.separator().isEmpty() && text.contains(syntax.separator()));
    }

    private static boolean isControl(int character) {
        return (character < ' ' && character != '\t') || character == 0x7F;
    }

    @Override
    public List<Long> checked(FrameField field, List<Long> value) {
        TextField part = parts.get(fields().indexOf(field));
        String text = part.encode(value);
        if (isReserved(syntax, text, part.kind() == TextField.Kind.REST) || !part.fits(text)) {
            throw new InputException(field.text(value) + " cannot be sent in this field of a line");
        }
        return super.checked(field, value);
    }

    @Override
    public boolean hasChecksum() {
        return syntax.checksum().isPresent();
    }

    @Override
    public boolean isDistinct() {
        return hasChecksum() && !syntax.starts().isEmpty();
    }

    @Override
    int fixedBits() {
        int characters = 0;
        for (TextField part : parts) {
            characters += part.fixed();
        }
        return characters * Byte.SIZE;
    }

    @Override
    boolean opens(int[] frame) {
        List<String> texts = split(frame, frame.length);
        for (int i = 0; i < parts.size(); i++) {
            TextField part = parts.get(i);
            if (part.fixed() > 0 && (i >= texts.size() || !part.opens(texts.get(i)))) {
                return false;
            }
            if (part.kind() != TextField.Kind.CONSTANT) {
                return i > 0 || !part.prefix().isEmpty();
            }
        }
        return true;
    }

    @Override
    public int mostVariable() {
        return LONGEST / 2;
    }

    @Override
    public int longest() {
        return LONGEST;
    }

    private int end(int count) {
        return count - syntax.digits() - syntax.mark().length();
    }

    /** The texts of the fields; none if this is no line. */
    private List<String> split(int[] line, int count) {
        int end = end(count);
        if (end < syntax.head() || (syntax.head() > 0 && syntax.starts().indexOf(line[0]) < 0)) {
            return List.of();
        }
        for (int i = 0; i < count; i++) {
            if (isControl(line[i]) || (i >= count - syntax.digits() && !HexFormat.isHexDigit(line[i]))) {
                return List.of();
            }
        }
        String body = new String(line, syntax.head(), end - syntax.head());
        if (!new String(line, end, syntax.mark().length()).equals(syntax.mark())
                || (syntax.reservesMark() && body.contains(syntax.mark()))) {
            return List.of();
        }
        return split(body);
    }

    private List<String> split(String body) {
        String separator = syntax.separator();
        List<String> texts = new ArrayList<>();
        int from = 0;
        while (!separator.isEmpty()
                && !(hasRest && texts.size() == parts.size() - 1)
                && body.indexOf(separator, from) >= 0) {
            int to = body.indexOf(separator, from);
            texts.add(body.substring(from, to));
            from = to + separator.length();
        }
        texts.add(body.substring(from));
        if (hasRest && texts.size() == parts.size() - 1) {
            texts.add("");
        }
        return texts;
    }

    @Override
    public Match match(int[] bytes, int count, boolean isClosed, int[] before) {
        List<String> texts = split(bytes, count);
        boolean fits = texts.size() == parts.size();
        for (int i = 0; fits && i < texts.size(); i++) {
            fits = parts.get(i).fits(texts.get(i));
        }
        if (!fits) {
            return new Match(this, Fit.NO, 0);
        }
        return new Match(
                this,
                !hasChecksum() || sent(bytes, count) == syntax.due(bytes, end(count)) ? Fit.WHOLE : Fit.BAD_CHECKSUM,
                count);
    }

    private long sent(int[] line, int count) {
        return Long.parseLong(new String(line, count - syntax.digits(), syntax.digits()), 16);
    }

    @Override
    public Optional<String> wrongChecksum(int[] frame, int[] before) {
        return syntax.checksum()
                .map(any -> syntax.due(frame, end(frame.length)))
                .filter(due -> due != sent(frame, frame.length))
                .map(due -> "the checksum of " + Names.quote(new String(frame, 0, frame.length)) + " was "
                        + hex(sent(frame, frame.length)) + "; its text calls for " + hex(due));
    }

    private String hex(long checksum) {
        return HexFormat.of().withUpperCase().toHexDigits(checksum, syntax.digits());
    }

    @Override
    public FrameContent decode(int[] frame) {
        List<String> texts = split(frame, frame.length);
        Map<String, List<Long>> values = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            if (fields().get(i).isChosen()) {
                values.put(fields().get(i).name(), parts.get(i).decode(texts.get(i)));
            }
        }
        return new FrameContent(this, values);
    }

    @Override
    public int[] encode(Map<String, List<Long>> values, int[] before) {
        List<String> texts = parts.stream()
                .map(part -> part.encode(values.getOrDefault(part.field().name(), List.of())))
                .toList();
        boolean hasNoRest = hasRest && texts.get(texts.size() - 1).isEmpty();
        String line = syntax.starts().substring(0, syntax.head())
                + String.join(syntax.separator(), hasNoRest ? texts.subList(0, texts.size() - 1) : texts)
                + syntax.mark();
        return (hasChecksum()
                        ? line
                                + hex(syntax.due(
                                        line.chars().toArray(),
                                        line.length() - syntax.mark().length()))
                        : line)
                .chars()
                .toArray();
    }

    @Override
    public int[] withWrongChecksum(int[] frame) {
        return hasChecksum()
                ? (new String(frame, 0, frame.length - syntax.digits()) + hex(sent(frame, frame.length) ^ 1))
                        .chars()
                        .toArray()
                : frame;
    }
}
