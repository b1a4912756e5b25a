/** Handing out a plan: exporting, printing, and showing again what was handed out. */
@NullMarked
package org.veraplan.ui.export;

import org.jspecify.annotations.NullMarked;
