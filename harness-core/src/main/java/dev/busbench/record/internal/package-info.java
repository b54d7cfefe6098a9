/** The run record: the stored form of a run, whose field names are a contract. The classes are not API. */
@NullMarked
package dev.busbench.record.internal;

import org.jspecify.annotations.NullMarked;
