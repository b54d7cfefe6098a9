/** Quantities, limits, and the statistics of times measured on a trace. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.timing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
