/** The margin search: how far a parameter can move before the device stops working. */
@NullMarked
package dev.busbench.margin.internal;

import org.jspecify.annotations.NullMarked;
