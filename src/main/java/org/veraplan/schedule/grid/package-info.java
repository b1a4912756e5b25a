/** Dynamic programming on a grid of states. */
@NullMarked
package org.veraplan.schedule.grid;

import org.jspecify.annotations.NullMarked;
