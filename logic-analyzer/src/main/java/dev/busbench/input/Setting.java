package dev.busbench.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A declared parameter of a profile or a decoder. Help text and validation come from the declaration.
 *
 * @param defaultValue the default, as a user would type it
 * @param isAssumed whether the default is a guess, because the protocol's description leaves the value open
 * @param parser turns typed text into the value, or throws {@link InputException}
 */
public record Setting<T>(String name, String defaultValue, String help, boolean isAssumed, Function<String, T> parser) {

    /** A setting of any type. */
    public static <T> Setting<T> of(String name, String defaultValue, String help, Function<String, T> parser) {
        return new Setting<>(name, defaultValue, help, false, parser);
    }

    /** A time of zero or more, in nanoseconds. */
    public static Setting<Long> duration(String name, String defaultValue, String help) {
        return of(name, defaultValue, help, Values::duration);
    }

    /** A time above zero, in nanoseconds. */
    public static Setting<Long> period(String name, String defaultValue, String help) {
        return of(name, defaultValue, help, text -> {
            long nanos = Values.duration(text);
            if (nanos == 0) {
                throw new InputException(Names.quote(text) + " is not a time above zero");
            }
            return nanos;
        });
    }

    /** A rate in hertz. */
    public static Setting<Double> frequency(String name, String defaultValue, String help) {
        return of(name, defaultValue, help, Values::frequency);
    }

    /** A percentage from 0 to 100. */
    public static Setting<Double> percent(String name, String defaultValue, String help) {
        return of(name, defaultValue, help, Values::percent);
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Setting<Integer> integer(String name, String defaultValue, int min, int max, String help) {
        return of(name, defaultValue, help, text -> Values.integer(text, min, max));
    }

    /** A list of distinct whole numbers from {@code min} to {@code max}. */
    public static Setting<List<Integer>> integers(String name, String defaultValue, int min, int max, String help) {
        return of(name, defaultValue, help, text -> Values.integers(text, min, max));
    }

    /** A switch. */
    public static Setting<Boolean> flag(String name, boolean defaultValue, String help) {
        return of(name, String.valueOf(defaultValue), help, Values::flag);
    }

    /** One of an enum's constants, typed in lower case with hyphens. */
    public static <E extends Enum<E>> Setting<E> choice(String name, E defaultValue, String help) {
        List<E> choices = List.of(defaultValue.getDeclaringClass().getEnumConstants());
        return of(name, Names.of(defaultValue), help, text -> Names.<E>find("value", text, choices, Names::of));
    }

    /** What {@code reader} makes of a file. The default, {@code none}, gives {@code absent}. */
    public static <T> Setting<T> file(String name, String help, Function<Path, T> reader, T absent) {
        return of(name, FileParser.NONE, help, new FileParser<>(reader, absent));
    }

    /** Whether this text, as the setting's value, is the path of a file. */
    public boolean isPath(String text) {
        return parser instanceof FileParser<T> && !FileParser.NONE.equalsIgnoreCase(text);
    }

    /** This setting, with its default marked as assumed. */
    public Setting<T> assumed() {
        return new Setting<>(name, defaultValue, help, true, parser);
    }
}
