/** The relaxed problem, in which a draw may be any share of a full one, and its sum-up rounding. */
@NullMarked
package org.veraplan.schedule.continuous;

import org.jspecify.annotations.NullMarked;
