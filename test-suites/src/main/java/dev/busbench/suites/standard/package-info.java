/** The suite of the standard buses. */
@NullMarked
package dev.busbench.suites.standard;

import org.jspecify.annotations.NullMarked;
