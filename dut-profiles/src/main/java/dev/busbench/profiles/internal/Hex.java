package dev.busbench.profiles.internal;

import java.util.Locale;

/** Bytes as messages show them. */
public final class Hex {
    private Hex() {}

    /** Such as {@code 0x2A}. */
    public static String of(int value) {
        return "0x" + digits(value);
    }

    /** Such as {@code 2A}. */
    public static String digits(int value) {
        return (value >= 0 && value < 0x10 ? "0" : "")
                + Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }
}
