/** What all parts of the window share: texts, fields, dialogs and background work. */
@NullMarked
package org.veraplan.ui.common;

import org.jspecify.annotations.NullMarked;
