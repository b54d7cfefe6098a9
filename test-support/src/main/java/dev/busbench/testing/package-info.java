/** What the tests of several modules share. Not API, and not shipped. */
@NullMarked
package dev.busbench.testing;

import org.jspecify.annotations.NullMarked;
