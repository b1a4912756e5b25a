/** Importing in the window: the preview with its ticks and questions. */
@NullMarked
package org.veraplan.ui.importing;

import org.jspecify.annotations.NullMarked;
