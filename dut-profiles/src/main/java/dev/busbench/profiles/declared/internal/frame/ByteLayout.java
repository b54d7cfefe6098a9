package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A frame of binary fields. At most one of them varies in size. */
final class ByteLayout extends Layout {
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final FrameField[] fields;
    private final int[] offsets;
    private final int variable;
    private final int length;

    /** The fields that not any bits will do for, and the checksums, so that a match looks at no others. */
    private final int[] restricted;

    private final int[] checks;
    private final Match no = new Match(this, Fit.NO, 0);
    private final Match open = new Match(this, Fit.OPEN, 0);

    ByteLayout(String name, Side sender, List<FrameField> all) {
        super(name, sender, all);
        fields = all.toArray(FrameField[]::new);
        offsets = new int[fields.length + 1];
        for (int i = 0; i < fields.length; i++) {
            offsets[i + 1] = offsets[i] + fields[i].bits() * Math.max(0, fields[i].count());
        }
        variable = indexes(field -> field.count() == FrameField.VARIABLE)
                .findFirst()
                .orElse(-1);
        length = indexes(field -> field.role() instanceof FrameField.Length own
                        && own.first() <= variable
                        && variable <= own.last())
                .findFirst()
                .orElse(-1);
        restricted = indexes(field -> field.role() instanceof FrameField.Constant
                        || field.role() instanceof FrameField.Length
                        || field.coding() == Coding.BCD)
                .toArray();
        checks = indexes(field -> field.role() instanceof FrameField.Check).toArray();
    }

    @Override
    public boolean hasChecksum() {
        return checks.length > 0;
    }

    @Override
    public boolean isDistinct() {
        return hasChecksum()
                && fixedBits() + IntStream.of(checks).map(i -> fields[i].bits()).sum() >= Short.SIZE;
    }

    @Override
    int fixedBits() {
        int bits = 0;
        for (int i : restricted) {
            bits += fields[i].role() instanceof FrameField.Constant ? offsets[i + 1] - offsets[i] : 0;
        }
        return bits;
    }

    @Override
    boolean opens(int[] frame) {
        boolean hasAny = false;
        for (int i : restricted) {
            if (fields[i].role() instanceof FrameField.Constant && (variable < 0 || i < variable)) {
                if (offsets[i + 1] > frame.length * Byte.SIZE || !isRight(frame, i, 0)) {
                    return false;
                }
                hasAny = true;
            }
        }
        return hasAny;
    }

    @Override
    public int mostVariable() {
        long room = variable < 0 ? 0 : LONGEST - size(0);
        return (int) (length < 0 ? room : Math.min(room, fields[length].highest() - counted(length, 0)));
    }

    @Override
    public int longest() {
        return size(mostVariable());
    }

    /** The frame's size in bytes, with so many in its variable field. */
    int size(int extra) {
        return offset(fields.length, extra) / Byte.SIZE;
    }

    /** Where a field starts, in bits. */
    int offset(int field, int extra) {
        return offsets[field] + (variable >= 0 && field > variable ? extra * Byte.SIZE : 0);
    }

    @Override
    public Match match(int[] bytes, int count, boolean isClosed, int[] before) {
        int extra = extra(bytes, count, isClosed);
        boolean isSized = extra != UNKNOWN;
        if ((isSized && (extra < 0 || size(extra) > LONGEST)) || !hasFixedValues(bytes, count, extra)) {
            return no;
        }
        if (!isSized || count < size(extra)) {
            return isClosed ? no : open;
        }
        return new Match(this, wrongCheck(bytes, extra, before) < 0 ? Fit.WHOLE : Fit.BAD_CHECKSUM, size(extra));
    }

    @Override
    public Optional<String> wrongChecksum(int[] frame, int[] before) {
        int extra = frame.length - size(0);
        int i = wrongCheck(frame, extra, before);
        return i < 0
                ? Optional.empty()
                : Optional.of("the %s of %s was 0x%02X; its bytes call for 0x%02X"
                        .formatted(
                                fields[i].name(),
                                name(),
                                fields[i].get(frame, offset(i, extra)),
                                due(i, frame, extra, before)));
    }

    @Override
    public FrameContent decode(int[] frame) {
        int extra = frame.length - size(0);
        Map<String, List<Long>> values = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i++) {
            if (fields[i].isChosen()) {
                values.put(fields[i].name(), read(frame, i, extra));
            }
        }
        return new FrameContent(this, values);
    }

    @Override
    public int[] encode(Map<String, List<Long>> values, int[] before) {
        int extra = variable < 0
                ? 0
                : values.getOrDefault(fields[variable].name(), List.of()).size();
        int[] frame = new int[size(extra)];
        for (int i = 0; i < fields.length; i++) {
            FrameField field = fields[i];
            List<Long> own = values.getOrDefault(field.name(), List.of());
            if (field.role() instanceof FrameField.Constant constant) {
                own = constant.values();
            } else if (!field.isChosen()) {
                own = List.of(
                        field.role() instanceof FrameField.Check ? due(i, frame, extra, before) : counted(i, extra));
            }
            for (int n = 0; n < own.size(); n++) {
                field.put(frame, offset(i, extra) + n * field.bits(), own.get(n));
            }
        }
        return frame;
    }

    @Override
    public int[] withWrongChecksum(int[] frame) {
        int[] copy = frame.clone();
        if (hasChecksum()) {
            int bit = offset(checks[0] + 1, frame.length - size(0)) - 1;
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
        if (offsets[length + 1] > count * Byte.SIZE) {
            return UNKNOWN;
        }
        long said = fields[length].get(bytes, offsets[length]);
        return said < 0 ? -1 : (int) Math.min(LONGEST + 1, said - counted(length, 0));
    }

    private boolean hasFixedValues(int[] bytes, int count, int extra) {
        int known = extra == UNKNOWN ? variable : fields.length;
        int size = Math.max(0, extra);
        for (int i : restricted) {
            if (i >= known || offset(i + 1, size) > count * Byte.SIZE) {
                break;
            }
            if (!isRight(bytes, i, size)) {
                return false;
            }
        }
        return true;
    }

    private boolean isRight(int[] bytes, int index, int extra) {
        FrameField field = fields[index];
        int start = offset(index, extra);
        if (field.role() instanceof FrameField.Constant constant) {
            for (int n = 0; n < constant.values().size(); n++) {
                if (field.get(bytes, start + n * field.bits())
                        != constant.values().get(n)) {
                    return false;
                }
            }
            return true;
        }
        long value = field.get(bytes, start);
        return field.role() instanceof FrameField.Length ? value == counted(index, extra) : value != Coding.NO_BCD;
    }

    private long counted(int index, int extra) {
        FrameField.Length range = (FrameField.Length) fields[index].role();
        return ((long) offset(range.last() + 1, extra) - offset(range.first(), extra)) / Byte.SIZE;
    }

    /** The first checksum that is wrong, or -1. */
    private int wrongCheck(int[] bytes, int extra, int[] before) {
        for (int i : checks) {
            if (fields[i].get(bytes, offset(i, extra)) != due(i, bytes, extra, before)) {
                return i;
            }
        }
        return -1;
    }

    private long due(int index, int[] bytes, int extra, int[] before) {
        FrameField.Check check = (FrameField.Check) fields[index].role();
        int[] own = Arrays.copyOfRange(
                bytes, offset(check.first(), extra) / Byte.SIZE, offset(check.last() + 1, extra) / Byte.SIZE);
        return check.checksum()
                .of(
                        check.checksum().coversAddress()
                                ? IntStream.concat(IntStream.of(before), IntStream.of(own))
                                        .toArray()
                                : own);
    }

    /** A string of a fixed size ends at its first NUL. */
    private List<Long> read(int[] bytes, int index, int extra) {
        FrameField field = fields[index];
        if (field.role() instanceof FrameField.Free) {
            return List.of(field.get(bytes, offset(index, extra)));
        }
        boolean isPadded = field.coding() == Coding.TEXT && index != variable;
        List<Long> values = new ArrayList<>();
        int end = offset(index + 1, extra) / Byte.SIZE;
        for (int i = offset(index, extra) / Byte.SIZE; i < end && !(isPadded && bytes[i] == 0); i++) {
            values.add((long) bytes[i]);
        }
        return values;
    }

    private IntStream indexes(Predicate<FrameField> test) {
        return IntStream.range(0, fields.length).filter(i -> test.test(fields[i]));
    }
}
