/** The operator's page, and the server behind it. */
@NullMarked
package dev.busbench.cli.internal.station;

import org.jspecify.annotations.NullMarked;
