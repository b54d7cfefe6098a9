/** What tests and device models see of a bench: its clock and its pins. Nothing here says what stands behind them. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.bench;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
