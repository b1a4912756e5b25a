/** What the fit found, and the physician's choices about it. */
@NullMarked
package org.veraplan.ui.fit;

import org.jspecify.annotations.NullMarked;
