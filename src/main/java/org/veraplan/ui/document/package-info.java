/** The window's model: the open patient with its undo history, and the plans that follow it. */
@NullMarked
package org.veraplan.ui.document;

import org.jspecify.annotations.NullMarked;
