/** The {@code asic-io-bus} profile: a central ASIC that polls I/O peripherals over one Manchester-coded line. */
@NullMarked
package dev.busbench.profiles.asic;

import org.jspecify.annotations.NullMarked;
