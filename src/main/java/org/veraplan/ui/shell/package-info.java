/** The main window: it puts the features together, and holds none of their logic. */
@NullMarked
package org.veraplan.ui.shell;

import org.jspecify.annotations.NullMarked;
