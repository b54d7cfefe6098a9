/** The JUnit extension. Not API. */
@NullMarked
package dev.busbench.junit.internal;

import org.jspecify.annotations.NullMarked;
