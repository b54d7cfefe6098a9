/** The operator's page, its server, and the fixtures behind it. Not API. */
@NullMarked
package dev.busbench.station.internal.operator;

import org.jspecify.annotations.NullMarked;
