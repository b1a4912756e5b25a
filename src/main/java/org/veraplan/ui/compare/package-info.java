/** The schedules side by side, and the answer above them. */
@NullMarked
package org.veraplan.ui.compare;

import org.jspecify.annotations.NullMarked;
