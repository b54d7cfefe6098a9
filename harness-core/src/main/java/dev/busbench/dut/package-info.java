/** What a test does to any board: its console, pins, power, buses and the chips around it. Each step of a test file is a call here. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.dut;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
