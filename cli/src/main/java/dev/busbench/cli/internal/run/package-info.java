/** The commands that run tests and compare runs. Not API. */
@NullMarked
package dev.busbench.cli.internal.run;

import org.jspecify.annotations.NullMarked;
