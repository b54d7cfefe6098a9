/** What a test does to any board: its console, pins, power, buses and the chips around it. Each step of a test file is a call here. */
@NullMarked
package dev.busbench.dut;

import org.jspecify.annotations.NullMarked;
