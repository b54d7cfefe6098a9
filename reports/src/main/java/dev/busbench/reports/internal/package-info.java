/** A run's folder: the record, JUnit XML, Allure results and page, waveforms and traces. Not API. */
@NullMarked
package dev.busbench.reports.internal;

import org.jspecify.annotations.NullMarked;
