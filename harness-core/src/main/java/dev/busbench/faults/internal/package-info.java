/** Shows that each fault is caught, and that each rule can fail. Not API. */
@NullMarked
package dev.busbench.faults.internal;

import org.jspecify.annotations.NullMarked;
