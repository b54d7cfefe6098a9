/** What the tests of several modules share. Not API, and not shipped. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.testing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
