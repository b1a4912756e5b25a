/** What the window remembers between runs. */
@NullMarked
package org.veraplan.ui.settings;

import org.jspecify.annotations.NullMarked;
