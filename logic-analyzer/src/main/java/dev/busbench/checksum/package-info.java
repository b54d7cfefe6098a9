/** Checksums that protocols use. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.checksum;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
