/** The one path from a patient's record to compared plans, which the window, the commands and the PDF all take. */
@NullMarked
package org.veraplan.planning;

import org.jspecify.annotations.NullMarked;
