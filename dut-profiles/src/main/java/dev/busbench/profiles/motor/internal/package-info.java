/** The entry point of {@code pic-motor-bus}, and the boards of its simulated chips. Not API. */
@NullMarked
package dev.busbench.profiles.motor.internal;

import org.jspecify.annotations.NullMarked;
