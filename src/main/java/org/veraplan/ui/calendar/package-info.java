/** The calendar editor: a wall planner on which days are blocked and appointments moved. */
@NullMarked
package org.veraplan.ui.calendar;

import org.jspecify.annotations.NullMarked;
