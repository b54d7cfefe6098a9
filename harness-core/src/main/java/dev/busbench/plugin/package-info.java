/** What a user's jar implements to add hardware to bench files, or a simulator for {@code --board}. */
@API(status = API.Status.EXPERIMENTAL)
@NullMarked
package dev.busbench.plugin;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
