/** A profile file whose transport is CAN, and whose messages come from a DBC file. */
@NullMarked
package dev.busbench.profiles.declared.internal.can;

import org.jspecify.annotations.NullMarked;
