/** The interface that makes a protocol testable: its models and its faults, on top of its rules. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profile;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
