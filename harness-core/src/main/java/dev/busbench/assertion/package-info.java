/** AssertJ assertions on traces, lines and transactions. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.assertion;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
