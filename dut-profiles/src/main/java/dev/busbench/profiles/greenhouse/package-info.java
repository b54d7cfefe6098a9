/** The {@code rs485-greenhouse} profile: a PIC master polls four slaves over 9-bit RS-485, and relays to a PC. */
@NullMarked
package dev.busbench.profiles.greenhouse;

import org.jspecify.annotations.NullMarked;
