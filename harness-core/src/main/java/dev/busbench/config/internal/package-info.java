/** Reading the YAML files that users write. Not API. */
@NullMarked
package dev.busbench.config.internal;

import org.jspecify.annotations.NullMarked;
