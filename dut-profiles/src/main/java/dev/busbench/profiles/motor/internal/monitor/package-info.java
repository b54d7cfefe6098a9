/** Judges a trace of {@code pic-motor-bus}. Not API. */
@NullMarked
package dev.busbench.profiles.motor.internal.monitor;

import org.jspecify.annotations.NullMarked;
