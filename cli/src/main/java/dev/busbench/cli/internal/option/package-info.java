/** The options that commands of several kinds share. Not API. */
@NullMarked
package dev.busbench.cli.internal.option;

import org.jspecify.annotations.NullMarked;
