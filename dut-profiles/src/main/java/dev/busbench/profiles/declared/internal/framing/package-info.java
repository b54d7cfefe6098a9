/** How frames are delimited on a serial line: SLIP, COBS, HDLC-style escaping and lines of text. */
@NullMarked
package dev.busbench.profiles.declared.internal.framing;

import org.jspecify.annotations.NullMarked;
