/** The {@code pic-motor-bus} profile: one PIC master that bit-bangs commands to PIC slaves, each with one motor. */
@NullMarked
package dev.busbench.profiles.motor;

import org.jspecify.annotations.NullMarked;
