package dev.busbench.profiles.declared.internal.syntax;

import dev.busbench.input.Settings;

/** A value in a profile file, which may depend on a parameter. */
@FunctionalInterface
public interface FileValue<T> {
    /** The value in a run with these settings. */
    T in(Settings settings);
}
