/** Not API. */
@NullMarked
package dev.busbench.reports.internal.folder;

import org.jspecify.annotations.NullMarked;
