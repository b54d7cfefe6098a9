package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.input.Names;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One kind of frame. At most one of its fields varies in size. */
public final class Layout {
    /** The most bytes in a frame. */
    public static final int LONGEST = 4096;

    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final String name;
    private final Side sender;
    private final List<FrameField> fields;
    private final int[] offsets;
    private final int variable;
    private final int length;

    /** How some bytes fit a layout. */
    public enum Fit {
        NO,
        /** So far, but more must follow. */
        OPEN,
        BAD_CHECKSUM,
        WHOLE
    }

    /** A fit, and for a frame that is complete its size. */
    public record Match(Layout layout, Fit fit, int size) {}

    Layout(String name, Side sender, List<FrameField> fields) {
        this.name = name;
        this.sender = sender;
        this.fields = List.copyOf(fields);
        offsets = new int[fields.size() + 1];
        for (int i = 0; i < fields.size(); i++) {
            offsets[i + 1] = offsets[i]
                    + fields.get(i).bits() * Math.max(0, fields.get(i).count());
        }
        variable = indexOf(field -> field.count() == FrameField.VARIABLE);
        length = indexOf(field ->
                field.role() instanceof FrameField.Length own && own.first() <= variable && variable <= own.last());
    }

    public String name() {
        return name;
    }

    public Side sender() {
        return sender;
    }

    public List<FrameField> fields() {
        return fields;
    }

    /** The field of this name, if the sender chooses its value. */
    Optional<FrameField> chosen(String field) {
        return fields.stream()
                .filter(own -> own.isChosen() && own.name().equals(field))
                .findFirst();
    }

    /** As {@link #chosen}, for a name that a user typed. */
    public FrameField field(String typed) {
        return Names.<FrameField>find(
                "field", typed, fields.stream().filter(FrameField::isChosen).toList(), FrameField::name);
    }

    public boolean hasChecksum() {
        return indexOf(field -> field.role() instanceof FrameField.Check) >= 0;
    }

    /** Whether stray bytes are too unlikely to pass for such a frame to matter. */
    boolean isDistinct() {
        int fixed = fields.stream()
                .filter(field ->
                        field.role() instanceof FrameField.Constant || field.role() instanceof FrameField.Check)
                .mapToInt(field -> field.bits() * field.count())
                .sum();
        return hasChecksum() && fixed >= Short.SIZE;
    }

    /** The most bytes that the variable field can hold. */
    public int mostVariable() {
        long room = variable < 0 ? 0 : LONGEST - size(0);
        return (int) (length < 0 ? room : Math.min(room, fields.get(length).highest() - counted(length, 0)));
    }

    /** The frame's size in bytes, with so many in its variable field. */
    public int size(int extra) {
        return offset(fields.size(), extra) / Byte.SIZE;
    }

    /** Where a field starts, in bits. */
    int offset(int field, int extra) {
        return offsets[field] + (variable >= 0 && field > variable ? extra * Byte.SIZE : 0);
    }

    /** Tries the first {@code count} bytes; {@code isClosed} says that no more follow. */
    public Match match(int[] bytes, int count, boolean isClosed) {
        int extra = extra(bytes, count, isClosed);
        boolean isSized = extra != UNKNOWN;
        if ((isSized && (extra < 0 || size(extra) > LONGEST)) || !hasFixedValues(bytes, count, extra)) {
            return new Match(this, Fit.NO, 0);
        }
        if (!isSized || count < size(extra)) {
            return new Match(this, isClosed ? Fit.NO : Fit.OPEN, 0);
        }
        return new Match(this, wrongChecksum(bytes, extra).isEmpty() ? Fit.WHOLE : Fit.BAD_CHECKSUM, size(extra));
    }

    /** What is wrong with the checksums of a complete frame. */
    public Optional<String> wrongChecksum(int[] frame) {
        return wrongChecksum(frame, frame.length - size(0));
    }

    /** The chosen values in a complete frame. */
    public FrameContent decode(int[] frame) {
        int extra = frame.length - size(0);
        Map<String, List<Long>> values = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).isChosen()) {
                values.put(fields.get(i).name(), read(frame, i, extra));
            }
        }
        return new FrameContent(this, values);
    }

    /** A frame with these values. A field that is left out is zero, or empty. */
    public int[] encode(Map<String, List<Long>> values) {
        int extra = variable < 0
                ? 0
                : values.getOrDefault(fields.get(variable).name(), List.of()).size();
        int[] frame = new int[size(extra)];
        for (int i = 0; i < fields.size(); i++) {
            FrameField field = fields.get(i);
            List<Long> own = field.role() instanceof FrameField.Check check
                    ? List.of(due(check, frame, extra))
                    : fixedValue(i, extra).orElseGet(() -> values.getOrDefault(field.name(), List.of()));
            for (int n = 0; n < own.size(); n++) {
                field.put(frame, offset(i, extra) + n * field.bits(), own.get(n));
            }
        }
        return frame;
    }

    /** A copy of a frame with the last bit of its checksum flipped, if it has one. */
    public int[] withWrongChecksum(int[] frame) {
        int[] copy = frame.clone();
        int check = indexOf(field -> field.role() instanceof FrameField.Check);
        if (check >= 0) {
            int bit = offset(check + 1, frame.length - size(0)) - 1;
            copy[bit / Byte.SIZE] ^= 0x80 >> (bit % Byte.SIZE);
        }
        return copy;
    }

    private int extra(int[] bytes, int count, boolean isClosed) {
        if (variable < 0) {
            return 0;
        }
        if (length < 0) {
            return isClosed ? count - size(0) : UNKNOWN;
        }
        return offsets[length + 1] > count * Byte.SIZE
                ? UNKNOWN
                : (int) Math.min(LONGEST + 1, fields.get(length).get(bytes, offsets[length]) - counted(length, 0));
    }

    private boolean hasFixedValues(int[] bytes, int count, int extra) {
        int known = extra == UNKNOWN ? variable : fields.size();
        int size = Math.max(0, extra);
        for (int i = 0; i < known && offset(i + 1, size) <= count * Byte.SIZE; i++) {
            Optional<List<Long>> fixed = fixedValue(i, size);
            if (fixed.isPresent() && !fixed.get().equals(read(bytes, i, size))) {
                return false;
            }
        }
        return true;
    }

    private Optional<List<Long>> fixedValue(int index, int extra) {
        FrameField.Role role = fields.get(index).role();
        if (role instanceof FrameField.Constant constant) {
            return Optional.of(constant.values());
        }
        return role instanceof FrameField.Length ? Optional.of(List.of(counted(index, extra))) : Optional.empty();
    }

    private long counted(int index, int extra) {
        FrameField.Length range = (FrameField.Length) fields.get(index).role();
        return ((long) offset(range.last() + 1, extra) - offset(range.first(), extra)) / Byte.SIZE;
    }

    private Optional<String> wrongChecksum(int[] bytes, int extra) {
        for (int i = 0; i < fields.size(); i++) {
            FrameField field = fields.get(i);
            if (field.role() instanceof FrameField.Check check) {
                long sent = field.get(bytes, offset(i, extra));
                long due = due(check, bytes, extra);
                if (sent != due) {
                    return Optional.of("the %s of %s was 0x%02X; its bytes call for 0x%02X"
                            .formatted(field.name(), name, sent, due));
                }
            }
        }
        return Optional.empty();
    }

    private long due(FrameField.Check check, int[] bytes, int extra) {
        return check.checksum()
                .of(Arrays.copyOfRange(
                        bytes, offset(check.first(), extra) / Byte.SIZE, offset(check.last() + 1, extra) / Byte.SIZE));
    }

    private List<Long> read(int[] bytes, int index, int extra) {
        FrameField field = fields.get(index);
        List<Long> values = new ArrayList<>();
        for (int bit = offset(index, extra); bit < offset(index + 1, extra); bit += field.bits()) {
            values.add(field.get(bytes, bit));
        }
        return values;
    }

    private int indexOf(Predicate<FrameField> test) {
        return IntStream.range(0, fields.size())
                .filter(i -> test.test(fields.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
