/** Profiles that a YAML file declares. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.declared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
