/** How profile files plug into the harness. */
@NullMarked
package dev.busbench.profile.internal;

import org.jspecify.annotations.NullMarked;
