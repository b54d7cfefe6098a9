/** The {@code asic-io-bus} profile: a central ASIC that polls I/O peripherals over one Manchester-coded line. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.asic;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
