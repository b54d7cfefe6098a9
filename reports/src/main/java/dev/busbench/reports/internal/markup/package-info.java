/** What every page and drawing is written with. Not API. */
@NullMarked
package dev.busbench.reports.internal.markup;

import org.jspecify.annotations.NullMarked;
