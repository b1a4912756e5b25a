/** The one chart for the window, the PDF and the PNG. Its time axis counts days as {@code LocalDate.toEpochDay}. */
@NullMarked
package org.veraplan.report.chart;

import org.jspecify.annotations.NullMarked;
