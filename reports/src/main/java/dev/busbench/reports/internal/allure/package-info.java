/** Allure's results and page, with each test's evidence. Not API. */
@NullMarked
package dev.busbench.reports.internal.allure;

import org.jspecify.annotations.NullMarked;
