/** The {@code rs485-greenhouse} profile: a PIC master polls four slaves over 9-bit RS-485, and relays to a PC. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.greenhouse;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
