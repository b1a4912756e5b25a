/** The live chart, with its read-out and zoom. */
@NullMarked
package org.veraplan.ui.chart;

import org.jspecify.annotations.NullMarked;
