/** The limits file, whose rows replace the limits of the tests. Not API. */
@NullMarked
package dev.busbench.station.internal.limits;

import org.jspecify.annotations.NullMarked;
