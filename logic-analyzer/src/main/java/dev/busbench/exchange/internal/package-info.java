/** The one exchange tracker, which pairs requests with replies for every profile. Not API. */
@NullMarked
package dev.busbench.exchange.internal;

import org.jspecify.annotations.NullMarked;
