/** The commands that help to set up a project or a bench. Not API. */
@NullMarked
package dev.busbench.cli.internal.setup;

import org.jspecify.annotations.NullMarked;
