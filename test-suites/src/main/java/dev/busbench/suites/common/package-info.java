/** What the bundled suites share. */
@NullMarked
package dev.busbench.suites.common;

import org.jspecify.annotations.NullMarked;
