/** Decoders, which turn edges into words. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.decode;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
