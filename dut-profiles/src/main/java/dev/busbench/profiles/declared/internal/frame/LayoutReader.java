package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.rule.Side;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the fields of one frame. */
final class LayoutReader {
    private static final Pattern TYPE = Pattern.compile("([uif]|bcd)([1-9]\\d?)(le|be)?");

    private final List<Yaml> entries;
    private final List<String> names;

    private enum ByteOrder {
        BIG,
        LITTLE
    }

    private record Range(int first, int last) {}

    private LayoutReader(Yaml frame) {
        entries = frame.entries();
        names = entries.stream().map(FileSyntax::name).toList();
    }

    static Layout read(Yaml frame, Side sender) {
        LayoutReader reader = new LayoutReader(frame);
        List<FrameField> fields =
                IntStream.range(0, reader.names.size()).mapToObj(reader::field).toList();
        ByteLayout layout = new ByteLayout(FileSyntax.name(frame), sender, fields);
        int bits = layout.offset(fields.size(), 0);
        if (fields.isEmpty() || bits % Byte.SIZE != 0 || layout.size(0) > Layout.LONGEST) {
            throw frame.error("the fields have " + bits + " bits; a frame has 1 to " + Layout.LONGEST + " whole bytes");
        }
        IntStream.range(0, fields.size()).forEach(index -> reader.check(layout, index));
        return layout;
    }

    private FrameField field(int index) {
        Yaml entry = entries.get(index);
        String name = names.get(index);
        if (entry.isMapping()) {
            return detailed(entry, index);
        }
        if (entry.isList() || entry.text().matches("[\\d+-].*")) {
            List<Long> values = entry.items().stream()
                    .map(item -> (long) item.integer(0, 0xFF))
                    .toList();
            if (values.isEmpty()) {
                throw entry.error("the list of bytes is empty");
            }
            return FrameField.bytes(name, values.size(), Coding.UNSIGNED, new FrameField.Constant(values));
        }
        if (Checksum.isMeant(entry.text())) {
            Checksum checksum = Checksum.read(entry);
            return checksum(name, checksum, checksum.isReflected(), new Range(0, index - 1));
        }
        return entry.as(text -> typed(name, text));
    }

    private FrameField detailed(Yaml entry, int index) {
        String name = names.get(index);
        Fields keys = entry.fields(
                "type", "value", "length", "size", "scale", "offset", "unit", "names", "checksum", "over", "order");
        if (FileSyntax.oneOf(keys, List.of("type", "checksum")).equals("checksum")) {
            entry.fields("checksum", "over", "order");
            Checksum checksum = Checksum.read(keys.get("checksum"));
            boolean little = keys.find("order")
                    .map(order -> order.choice(ByteOrder.class) == ByteOrder.LITTLE)
                    .orElse(checksum.isReflected());
            return checksum(
                    name, checksum, little, keys.find("over").map(this::range).orElse(new Range(0, index - 1)));
        }
        FrameField field = keys.get("type").as(text -> typed(name, text));
        if (field.coding() == Coding.TEXT && keys.has("value")) {
            List<Long> text = entry.fields("type", "value").get("value").as(field::parse);
            return FrameField.bytes(name, text.size(), Coding.TEXT, new FrameField.Constant(text));
        }
        if (field.role() instanceof FrameField.Bytes) {
            return entry.fields("type", "size")
                    .find("size")
                    .map(size -> FrameField.bytes(name, size.integer(1, Layout.LONGEST), field.coding(), field.role()))
                    .orElse(field);
        }
        if (keys.has("value")) {
            return field.with(new FrameField.Constant(
                    List.of(entry.fields("type", "value").get("value").as(field::raw))));
        }
        if (keys.has("length")) {
            if (!field.isWhole()) {
                throw keys.get("type").error("a length is a whole number");
            }
            Range range = range(entry.fields("type", "length").get("length"));
            return field.with(new FrameField.Length(range.first(), range.last()));
        }
        return scaled(field, entry.fields("type", "scale", "offset", "unit", "names"));
    }

    /** A number with its keys {@code scale}, {@code offset}, {@code unit} and {@code names}. */
    static FrameField scaled(FrameField field, Fields keys) {
        if (!field.isWhole()) {
            Stream.of("scale", "offset", "names")
                    .flatMap(key -> keys.find(key).stream())
                    .findFirst()
                    .ifPresent(key -> {
                        throw key.error("only a whole number has this");
                    });
        }
        BigDecimal factor = keys.get("scale", "1", FileSyntax::number);
        if (factor.signum() <= 0) {
            throw keys.get("scale").error("the scale must be above zero");
        }
        Map<Long, String> names = new LinkedHashMap<>();
        for (Yaml entry : keys.entries("names")) {
            String name = FileSyntax.line(entry);
            if (names.values().stream().anyMatch(other -> Names.isSame(other, name))
                    || names.put(entry.checked(() -> field.raw(entry.key())), name) != null) {
                throw entry.error("this name or number is in the list already");
            }
        }
        Unit unit = new Unit(keys.find("unit").map(FileSyntax::line).orElse(""));
        return field.with(new FrameField.Scale(factor, keys.get("offset", "0", FileSyntax::number), unit, names));
    }

    private static FrameField checksum(String name, Checksum checksum, boolean little, Range over) {
        return FrameField.number(name, checksum.width(), Coding.UNSIGNED, little && checksum.width() % Byte.SIZE == 0)
                .with(new FrameField.Check(checksum, over.first(), over.last()));
    }

    private static FrameField typed(String name, String text) {
        String type = text.strip().toLowerCase(Locale.ROOT);
        if (type.equals("bytes") || type.equals("string")) {
            return FrameField.bytes(
                    name,
                    FrameField.VARIABLE,
                    type.equals("bytes") ? Coding.UNSIGNED : Coding.TEXT,
                    new FrameField.Bytes());
        }
        Matcher parts = TYPE.matcher(type);
        if (parts.matches()) {
            int bits = Integer.parseInt(parts.group(2));
            Coding coding = switch (parts.group(1)) {
                case "u" -> Coding.UNSIGNED;
                case "i" -> Coding.SIGNED;
                case "f" -> Coding.FLOAT;
                default -> Coding.BCD;
            };
            int step = coding == Coding.FLOAT
                    ? Integer.SIZE
                    : parts.group(3) != null ? Byte.SIZE : coding == Coding.BCD ? 4 : 1;
            if (bits <= Long.SIZE && bits % step == 0) {
                return FrameField.number(name, bits, coding, "le".equals(parts.group(3)));
            }
        }
        throw new InputException(
                Names.quote(text) + " is not a type such as u8, u3, i16, u32le, f32, bcd16, string or bytes");
    }

    private Range range(Yaml yaml) {
        return yaml.as(text -> {
            List<Integer> ends = Arrays.stream(text.split("\\.\\.", 2))
                    .map(end -> names.indexOf(Names.<String>find("field", end.strip(), names, own -> own)))
                    .toList();
            Range range = new Range(ends.get(0), ends.get(ends.size() - 1));
            if (range.first() > range.last()) {
                throw new InputException(Names.quote(text) + " runs backwards");
            }
            return range;
        });
    }

    private void check(ByteLayout layout, int index) {
        FrameField field = layout.fields().get(index);
        Yaml entry = entries.get(index);
        if (field.role() instanceof FrameField.Bytes || field.isLittle() || field.coding() == Coding.TEXT) {
            requireWholeBytes(layout, new Range(index, index), entry);
        }
        if (field.count() == FrameField.VARIABLE && varies(layout, 0, index)) {
            throw entry.error("only one field of a frame may vary in size");
        }
        if (field.role() instanceof FrameField.Check check) {
            if (check.last() >= index || check.last() < 0) {
                throw entry.error("a checksum must come after the fields that it covers");
            }
            requireWholeBytes(layout, new Range(check.first(), check.last()), entry);
        }
        if (field.role() instanceof FrameField.Length length) {
            requireWholeBytes(layout, new Range(length.first(), length.last()), entry);
            if (varies(layout, length.first(), Math.min(index, length.last() + 1))) {
                throw entry.error("a length must come before the bytes that it counts");
            }
            if (layout.offset(length.last() + 1, 0) - layout.offset(length.first(), 0)
                    > Math.min(Layout.LONGEST, field.highest()) * Byte.SIZE) {
                throw entry.error("the field is too small for the length");
            }
        }
    }

    private static boolean varies(Layout layout, int from, int to) {
        return IntStream.range(from, to).anyMatch(i -> layout.fields().get(i).count() == FrameField.VARIABLE);
    }

    private static void requireWholeBytes(ByteLayout layout, Range range, Yaml entry) {
        if (layout.offset(range.first(), 0) % Byte.SIZE != 0 || layout.offset(range.last() + 1, 0) % Byte.SIZE != 0) {
            throw entry.error("this must start and end between two bytes");
        }
    }
}
