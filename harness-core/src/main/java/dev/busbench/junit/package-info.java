/** Bench tests in JUnit: the {@link dev.busbench.junit.BenchTest} annotation and the parameters that it provides. */
@NullMarked
package dev.busbench.junit;

import org.jspecify.annotations.NullMarked;
