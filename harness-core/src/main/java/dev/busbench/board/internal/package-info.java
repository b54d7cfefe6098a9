/** The boards that a protocol's description publishes, for simulated chips to sit on. */
@NullMarked
package dev.busbench.board.internal;

import org.jspecify.annotations.NullMarked;
