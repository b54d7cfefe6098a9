/** The {@code pic-motor-bus} profile: one PIC master that bit-bangs commands to PIC slaves, each with one motor. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.motor;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
