/** Entering and correcting blood counts, draws and drug courses. */
@NullMarked
package org.veraplan.ui.history;

import org.jspecify.annotations.NullMarked;
