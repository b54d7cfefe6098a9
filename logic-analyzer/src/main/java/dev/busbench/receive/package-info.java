/** Receivers, which turn the edges of one line into characters for a monitor. */
@API(status = API.Status.EXPERIMENTAL)
@NullMarked
package dev.busbench.receive;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
