/** Capture files: opening them by their content, and writing them. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.format;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
