/** The interface that makes a protocol testable: its models and its faults, on top of its rules. */
@NullMarked
package dev.busbench.profile;

import org.jspecify.annotations.NullMarked;
