/** What users type: declared settings, their parsing, and the error for input that cannot be used. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
