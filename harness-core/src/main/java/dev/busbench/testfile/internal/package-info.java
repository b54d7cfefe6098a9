/** Test files: YAML whose steps are calls on the classes in {@code dev.busbench.dut}. */
@NullMarked
package dev.busbench.testfile.internal;

import org.jspecify.annotations.NullMarked;
