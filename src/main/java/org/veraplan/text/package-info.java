/** What the program says to people, in their language. */
@NullMarked
package org.veraplan.text;

import org.jspecify.annotations.NullMarked;
