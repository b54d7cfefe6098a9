/** What the binary formats share: a stream of changes for each part of a file, merged by time. Not API. */
@NullMarked
package dev.busbench.format.internal.lane;

import org.jspecify.annotations.NullMarked;
