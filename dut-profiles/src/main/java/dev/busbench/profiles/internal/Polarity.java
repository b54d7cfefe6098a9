package dev.busbench.profiles.internal;

/** Which level a parameter gives to a state such as idle or active. */
public enum Polarity {
    LOW,
    HIGH
}
