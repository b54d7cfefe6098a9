/** Captures saved by DSView, the DSLogic's software. Not API. */
@NullMarked
package dev.busbench.format.internal.dsview;

import org.jspecify.annotations.NullMarked;
