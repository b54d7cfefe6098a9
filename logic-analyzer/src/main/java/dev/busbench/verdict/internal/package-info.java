/** The one verdict policy, and the facts that it goes by. Not API. */
@NullMarked
package dev.busbench.verdict.internal;

import org.jspecify.annotations.NullMarked;
