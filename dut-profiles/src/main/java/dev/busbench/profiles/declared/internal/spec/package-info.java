/** What a profile file says, with the parameters of one run filled in. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.spec;

import org.jspecify.annotations.NullMarked;
