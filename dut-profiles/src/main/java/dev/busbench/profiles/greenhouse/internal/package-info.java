/** The entry point of {@code rs485-greenhouse}. Not API. */
@NullMarked
package dev.busbench.profiles.greenhouse.internal;

import org.jspecify.annotations.NullMarked;
