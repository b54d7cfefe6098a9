/** Captures made from other captures: with glitches removed, or cut to a window around a trigger. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.filter;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
