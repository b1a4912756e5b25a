/** The paper's study in a window of its own. */
@NullMarked
package org.veraplan.ui.study;

import org.jspecify.annotations.NullMarked;
