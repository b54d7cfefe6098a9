/** The board of one test: its start, its pins and its buses. */
@NullMarked
package dev.busbench.dut.internal;

import org.jspecify.annotations.NullMarked;
