/** Capture files: opening them by their content, and writing them. */
@NullMarked
package dev.busbench.format;

import org.jspecify.annotations.NullMarked;
