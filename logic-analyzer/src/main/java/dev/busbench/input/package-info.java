/** What users type: declared settings, their parsing, and the error for input that cannot be used. */
@NullMarked
package dev.busbench.input;

import org.jspecify.annotations.NullMarked;
