/** What the program says about itself, and when it fails. */
@NullMarked
package org.veraplan.ui.help;

import org.jspecify.annotations.NullMarked;
