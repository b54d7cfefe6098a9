/** The one exchange tracker, which pairs requests with replies for every profile. */
@API(status = API.Status.EXPERIMENTAL)
@NullMarked
package dev.busbench.exchange;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
