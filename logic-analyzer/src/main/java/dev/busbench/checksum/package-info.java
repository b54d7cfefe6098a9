/** Checksums that protocols use. */
@NullMarked
package dev.busbench.checksum;

import org.jspecify.annotations.NullMarked;
