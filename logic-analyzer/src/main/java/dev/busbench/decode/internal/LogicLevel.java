package dev.busbench.decode.internal;

/** The value of a setting that names a level. */
public enum LogicLevel {
    LOW,
    HIGH
}
