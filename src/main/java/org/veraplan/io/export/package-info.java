/** A plan for other programs: calendars and spreadsheets. */
@NullMarked
package org.veraplan.io.export;

import org.jspecify.annotations.NullMarked;
