/** Value change dumps (IEEE 1364). Not API. */
@NullMarked
package dev.busbench.format.internal.vcd;

import org.jspecify.annotations.NullMarked;
