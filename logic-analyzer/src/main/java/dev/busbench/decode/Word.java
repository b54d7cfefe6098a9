package dev.busbench.decode;

import dev.busbench.trace.Annotation;
import java.util.List;

/**
 * Something that a decoder read: a character, a data word, or an event such as an I2C start.
 *
 * @param role the role of the line that carried it
 * @param kind what it is, in letters and hyphens
 * @param bits how many bits {@code value} has, up to 64; 0 for an event, which has no value
 * @param errors what is wrong with it, each in one word, such as {@code parity}
 * @param text what another program's decoder says in place of a value; empty otherwise
 */
public record Word(
        long start, long end, String role, String kind, long value, int bits, List<String> errors, String text) {
    /** The kind of a word that was cut short. Its value is the bits that did arrive. */
    public static final String PARTIAL = "partial";

    /** Keeps its own copy of the errors. */
    public Word {
        errors = List.copyOf(errors);
    }

    /** A word with no text. */
    public Word(long start, long end, String role, String kind, long value, int bits, List<String> errors) {
        this(start, end, role, kind, value, bits, errors, "");
    }

    /** The value in upper-case hex with no prefix, in two digits or as many as its bits need. Empty for an event. */
    public String hex() {
        char[] digits = new char[bits == 0 ? 0 : Math.max(2, (bits + 3) / 4)];
        for (int i = 0; i < digits.length; i++) {
            digits[digits.length - 1 - i] = "0123456789ABCDEF".charAt((int) (value >>> (4 * i)) & 0xF);
        }
        return new String(digits);
    }

    /** This word as a box in its role's row of a waveform. */
    public Annotation annotation() {
        String label = !text.isEmpty() ? text : kind.equals(role) ? hex() : (kind + " " + hex()).strip();
        return errors.isEmpty()
                ? new Annotation(role, start, end, label, false)
                : new Annotation(role, start, end, label + " (" + String.join(", ", errors) + ")", true);
    }
}
