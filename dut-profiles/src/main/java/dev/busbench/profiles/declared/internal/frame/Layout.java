package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One kind of frame, as bytes with no framing around them. */
public abstract sealed class Layout permits ByteLayout, TextLayout {
    /** The most bytes in a frame. */
    public static final int LONGEST = 4096;

    /** What a checksum covers before a frame, unless the transport says otherwise. */
    public static final int[] NOTHING = {};

    private final String name;
    private final Side sender;
    private final List<FrameField> fields;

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

    /** Whether a checksum of it covers an I²C address. */
    public boolean coversAddress() {
        return fields.stream()
                .anyMatch(field -> field.role() instanceof FrameField.Check check
                        && check.checksum().coversAddress());
    }

    /**
     * Checks a value that a user gave to a field.
     *
     * @throws InputException if a frame cannot carry it
     */
    public List<Long> checked(FrameField field, List<Long> value) {
        if (field.count() == FrameField.VARIABLE
                ? value.size() > mostVariable()
                : field.coding() != Coding.TEXT && value.size() != field.count()) {
            throw new InputException("the field holds "
                    + (field.count() == FrameField.VARIABLE ? "up to " + mostVariable() : field.count())
                    + " bytes, not " + value.size());
        }
        return value;
    }

    public abstract boolean hasChecksum();

    /** Whether stray bytes are too unlikely to pass for such a frame to matter. */
    public abstract boolean isDistinct();

    /** How many of its bits are the same in every frame. */
    abstract int fixedBits();

    /** Whether a frame has the constants that this layout opens with, be the rest right or not. */
    abstract boolean opens(int[] frame);

    /** The most bytes that a field of varying size can hold. */
    public abstract int mostVariable();

    /** The most bytes in such a frame. */
    public abstract int longest();

    /**
     * Tries the first {@code count} bytes. Once that gives any fit but {@link Fit#OPEN}, more bytes do not change it.
     *
     * @param isClosed whether no more follow
     * @param before what a checksum that covers the address begins with
     */
    public abstract Match match(int[] bytes, int count, boolean isClosed, int[] before);

    /** What is wrong with the checksums of a complete frame. */
    public abstract Optional<String> wrongChecksum(int[] frame, int[] before);

    /** The chosen values in a complete frame. */
    public abstract FrameContent decode(int[] frame);

    /** A frame with these values. A field that is left out is zero, or empty. */
    public abstract int[] encode(Map<String, List<Long>> values, int[] before);

    /** A copy of a frame with one bit of its checksum wrong, if it has one. */
    public abstract int[] withWrongChecksum(int[] frame);
}
