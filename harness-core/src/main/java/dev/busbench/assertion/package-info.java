/** AssertJ assertions on traces, lines and transactions. */
@NullMarked
package dev.busbench.assertion;

import org.jspecify.annotations.NullMarked;
