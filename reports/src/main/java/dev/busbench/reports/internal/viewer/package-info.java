/** The viewer: a capture as one zoomable, self-contained HTML page. */
@NullMarked
package dev.busbench.reports.internal.viewer;

import org.jspecify.annotations.NullMarked;
