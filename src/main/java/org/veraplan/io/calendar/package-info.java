/** Where blocked days come from: iCalendar files, public holidays and the clinic's calendar. */
@NullMarked
package org.veraplan.io.calendar;

import org.jspecify.annotations.NullMarked;
