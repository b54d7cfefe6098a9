/** What the profiles of the standard buses share. */
@NullMarked
package dev.busbench.profiles.standard.internal;

import org.jspecify.annotations.NullMarked;
