/** 1-Wire slots, ROM commands and bytes. */
@NullMarked
package dev.busbench.decode.internal.onewire;

import org.jspecify.annotations.NullMarked;
