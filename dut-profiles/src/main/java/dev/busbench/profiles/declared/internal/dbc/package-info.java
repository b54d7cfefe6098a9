/** Reads DBC files, which describe the messages and signals of a CAN bus. */
@NullMarked
package dev.busbench.profiles.declared.internal.dbc;

import org.jspecify.annotations.NullMarked;
