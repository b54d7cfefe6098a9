/** The busbench command. The commands are the contract; the classes are not API. */
@NullMarked
package dev.busbench.cli.internal;

import org.jspecify.annotations.NullMarked;
