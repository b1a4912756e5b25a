/** The settings of the paper's methods. */
@NullMarked
package org.veraplan.ui.methods;

import org.jspecify.annotations.NullMarked;
