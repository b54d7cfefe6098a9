package dev.busbench.profiles.internal;

import java.util.ArrayList;
import java.util.List;

/** Collects a class's constants in the order of their declaration, so that no second list has to name them. */
public class Declarations<T> {
    private final List<T> declared = new ArrayList<>();

    /** Adds a constant, and returns it. */
    public final <C extends T> C add(C constant) {
        declared.add(constant);
        return constant;
    }

    /** Those added so far, so ask below the last one. */
    public final List<T> all() {
        return List.copyOf(declared);
    }
}
