/** Judges a trace of {@code rs485-greenhouse}. Not API. */
@NullMarked
package dev.busbench.profiles.greenhouse.internal.monitor;

import org.jspecify.annotations.NullMarked;
