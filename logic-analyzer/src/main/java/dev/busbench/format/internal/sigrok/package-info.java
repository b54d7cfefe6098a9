/** Session files of sigrok and PulseView. Not API. */
@NullMarked
package dev.busbench.format.internal.sigrok;

import org.jspecify.annotations.NullMarked;
