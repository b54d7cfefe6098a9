/** Bench tests in JUnit: the {@link dev.busbench.junit.BenchTest} annotation and the parameters that it provides. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.junit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
