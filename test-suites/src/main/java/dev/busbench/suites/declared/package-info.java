/** The suites of any profile file that declares a protocol of its own. */
@NullMarked
package dev.busbench.suites.declared;

import org.jspecify.annotations.NullMarked;
