/** Binary exports of Saleae's Logic 2. Not API. */
@NullMarked
package dev.busbench.format.internal.saleae;

import org.jspecify.annotations.NullMarked;
