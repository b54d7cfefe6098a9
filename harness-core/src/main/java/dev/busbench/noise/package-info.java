/** Seeded disturbances of wires and ports. */
@NullMarked
package dev.busbench.noise;

import org.jspecify.annotations.NullMarked;
