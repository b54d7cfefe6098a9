/** Seeded disturbances of wires and ports. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.noise;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
