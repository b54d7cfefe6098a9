/** What a board leaves on the disk, and for how long. Not API. */
@NullMarked
package dev.busbench.station.internal.storage;

import org.jspecify.annotations.NullMarked;
