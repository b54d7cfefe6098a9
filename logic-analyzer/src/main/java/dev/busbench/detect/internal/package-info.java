/** Finds the standard buses in a capture from its signals. Not API. */
@NullMarked
package dev.busbench.detect.internal;

import org.jspecify.annotations.NullMarked;
