/** Profiles that a YAML file declares. */
@NullMarked
package dev.busbench.profiles.declared;

import org.jspecify.annotations.NullMarked;
